package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCommandTest {
    private static final String HOMEWORK = "../problems/homework-1.yaml";

    @TempDir
    private Path folder;

    @Test
    void writesEveryFormatAndTheTemplate() {
        Run key = lpgrade("key", HOMEWORK, "--out", folder);
        Run template = lpgrade("template", HOMEWORK, "--out", folder);

        assertThat(key.err() + template.err()).isEmpty();
        assertThat(key.exit() + template.exit()).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("key.html", "key.xlsx", "key.pdf", "key.tex", "template.xlsx");
    }

    @Test
    void eachVariantHasAFileWithItsOwnProblemsAndTheCommonOnes() throws IOException {
        Path assignment = Files.writeString(folder.resolve("a.yaml"), """
                id: a
                problems:
                  - {id: common, maximize: x1, subject_to: [x1 <= 1]}
                  - {id: second, variant: 2, maximize: x1, subject_to: [x1 <= 2]}
                  - {id: seventh, variant: 7, maximize: x1, subject_to: [x1 <= 7]}
                """);
        Path out = folder.resolve("out");

        lpgrade("key", assignment, "--out", out, "--formats", "html");
        lpgrade("template", assignment, "--out", out);

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "key-variant-2.html",
                        "key-variant-7.html",
                        "template-variant-2.xlsx",
                        "template-variant-7.xlsx");
        assertThat(Files.readString(out.resolve("key-variant-7.html")))
                .contains("variant 7", "Problem common", "Problem seventh")
                .doesNotContain("Problem second");
    }

    @Test
    void theOptionsOverruleTheAssignment() throws IOException {
        Path own = Files.createDirectories(folder.resolve("own/wording/ru"));
        Files.writeString(own.resolve("key.properties"), "key.answer=Итог:");

        lpgrade(
                "key",
                HOMEWORK,
                "--out",
                folder,
                "--formats",
                "tex",
                "--lang",
                "ru",
                "--layout",
                "lecture",
                "--templates",
                folder.resolve("own"));

        assertThat(Files.readString(folder.resolve("key.tex"))).contains("Задача p1", "P_{0}", "Итог:");
    }

    @ParameterizedTest
    @CsvSource({"--layout, taha, objective-on-top", "--formats, 'html,docx', xlsx"})
    void aWrongChoiceListsTheRightOnesAndWritesNothing(String option, String value, String offered) {
        Run run = lpgrade("key", HOMEWORK, "--out", folder, option, value);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(option, offered);
        assertThat(folder).isEmptyDirectory();
    }
}
