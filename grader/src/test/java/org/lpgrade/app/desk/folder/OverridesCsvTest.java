package org.lpgrade.app.desk.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lpgrade.app.desk.folder.OverridesCsv.Entry;
import org.lpgrade.assignment.Language;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.input.csv.TextFiles;

class OverridesCsvTest {
    private static final String SEAL = "w0123abcdp4567ef01";

    static Stream<Arguments> files() {
        return Stream.of(
                        "",
                        "student,problem,score,comment\r\nx,p1,7.5,\"Two\r\nlines, \"\"quoted\"\"\"\r\n\r\ny,p1,3,\r\n",
                        "student,problem,score,comment\nx,p1,7,Good, but late, alas\ny,p1,3",
                        "x,p1,7,No headings\ny,p1,3,\n",
                        "\uFEFFsep=;\r\nСтудент;Задача;Балл;Комментарий\r\nx;p1;7,5;Хорошо, но поздно\r\ny;p1;3;\r\n",
                        "Homework 1\t\t\t\nscore\tid\tmy note\tproblem\n7\tx\tasked by mail\tp1\n3\ty\t\tp1\n",
                        "id,score\nx,7\ny,3\n")
                .flatMap(text -> Stream.of("UTF-8", "UTF-16LE", "windows-1251")
                        .map(Charset::forName)
                        .filter(charset -> charset.newEncoder().canEncode(text))
                        .map(charset -> Arguments.of(text, charset)));
    }

    @ParameterizedTest
    @MethodSource("files")
    void whatIsWrittenReadsBackAndOtherLinesStay(String text, Charset charset) {
        byte[] before = text.getBytes(charset);
        List<OverrideLine> lines = OverridesReader.read(before);
        List<OverrideLine> others =
                lines.stream().filter(line -> !line.student().equals("y")).toList();
        for (String comment : List.of("", "5", "=1+1", "a; b, \"c\"", "Верно ≤ 好")) {
            Entry entry = new Entry("-y", "p1", "8", comment, SEAL);
            OverridesCsv csv = new OverridesCsv(before, Language.RU);
            csv.replace(lines.subList(others.size(), lines.size()), List.of(entry));

            assertThat(OverridesReader.read(csv.bytes()).stream().map(Entry::of))
                    .containsExactlyElementsOf(Stream.concat(others.stream().map(Entry::of), Stream.of(entry))
                            .toList());
            assertThat(TextFiles.decode(csv.bytes()).lines())
                    .containsAll(text.lines().filter(line -> line.contains("x")).toList())
                    .noneMatch(line -> line.matches("(.*[,;\t])?\"?[-=].*") && !line.startsWith("sep"));
        }
    }

    @Test
    void theInstructorsOwnCellsOutliveAChangeAndAWithdrawal() {
        byte[] content = "student;problem;score;mine\nx;p1;7;asked by mail\n".getBytes(StandardCharsets.UTF_8);
        OverridesCsv csv = new OverridesCsv(content, Language.EN);
        csv.replace(OverridesReader.read(content), List.of(new Entry("x", "p1", "7.5", "Fine", SEAL)));
        assertThat(TextFiles.decode(csv.bytes()))
                .isEqualTo("student;problem;score;mine;comment;work\nx;p1;7,5;asked by mail;Fine;" + SEAL + "\n");

        csv.replace(OverridesReader.read(csv.bytes()), List.of());
        assertThat(TextFiles.decode(csv.bytes())).endsWith("\nx;p1;;asked by mail;;\n");
        assertThat(OverridesReader.read(csv.bytes())).isEmpty();
    }
}
