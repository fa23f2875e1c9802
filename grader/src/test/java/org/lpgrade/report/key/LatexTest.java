package org.lpgrade.report.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.Tools;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;

class LatexTest {
    private static final String HOSTILE = "[100% & $5_{x} \\undefined{ ^^M ~ #1 <b> \"q\" «a» № 漢 😀 \\end{document}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"GUIDE, EN", "LECTURE, RU", "REDUCED_COSTS, EN", "RUNNING, RU", "OBJECTIVE_ON_TOP, EN"})
    void everyKindOfProblemCompilesUnderAHostileTitle(Layout layout, Language language) throws Exception {
        assertThat(compile("title: '" + HOSTILE + "'\n" + Examples.EVERY_KIND, layout, language))
                .containsPattern("Output written on key.pdf \\(\\d\\d pages")
                .doesNotContain("Overfull");
    }

    /** Cyrillic brings another font encoding with it, so each alphabet is tried with it and without. */
    @ParameterizedTest
    @CsvSource({"0x3ff, EN", "0x4ff, EN", "0x4ff, RU"})
    void everyLetterCompiles(int last, Language language) throws Exception {
        String letters = IntStream.concat(IntStream.rangeClosed(0xa0, last), IntStream.range(0x2010, 0x2027))
                .mapToObj(c -> Character.toString(c) + " ")
                .collect(Collectors.joining());
        String yaml =
                "{id: a, title: '%s', problems: [{id: p, source: '%s', maximize: α + é, subject_to: [α + é <= 1]}]}";

        assertThat(compile(yaml.formatted(HOSTILE, letters), Layout.GUIDE, language))
                .doesNotContain("Missing character");
    }

    @Test
    void aWideTableauIsMadeToFit() throws Exception {
        String sum =
                IntStream.rangeClosed(1, 30).mapToObj(j -> (100 + j) + "x" + j).collect(Collectors.joining(" + "));
        String yaml = "{id: a, problems: [{id: p, minimize: %s, subject_to: [%s + x31 >= 7]}]}".formatted(sum, sum);

        assertThat(compile(yaml, Layout.RUNNING, Language.EN)).doesNotContain("Overfull");
    }

    /** Returns the log of a run that ended well. */
    private String compile(String yaml, Layout layout, Language language) throws IOException, InterruptedException {
        Path pdflatex = Tools.require("pdflatex");
        Handout handout =
                Examples.handouts(Examples.parse(yaml), layout, language).get(0);
        Files.write(folder.resolve("key.tex"), handout.key(Handout.Format.TEX));
        Process run = new ProcessBuilder(pdflatex.toString(), "-interaction=batchmode", "-halt-on-error", "key.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(run.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            run.destroyForcibly();
        }
        String log = Files.readString(folder.resolve("key.log"), StandardCharsets.ISO_8859_1);
        assertThat(run.exitValue())
                .as(log.substring(Math.max(0, log.indexOf("\n!"))))
                .isZero();
        return log;
    }
}
