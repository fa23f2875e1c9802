package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.Homework;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.AtomicFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckCommandTest {
    @TempDir
    private Path folder;

    @Test
    void rightWorkPasses() {
        assertThat(lpgrade("check", assignment(SelfCheck.HINT), workbook(Homework.RIGHT)))
                .isEqualTo(new Run(0, "Problem p1: correct, 10 of 10\n\nTotal: 10 of 10.\n", ""));
    }

    @ParameterizedTest
    @EnumSource
    void eachLevelShowsWhatItShouldAndNoMore(SelfCheck level) throws IOException {
        Path assignment = assignment(level);
        Path workbook = workbook(Homework.SLIP);
        Run text = lpgrade("check", assignment, workbook, "--out", folder.resolve("out"));
        String json = lpgrade("check", assignment, workbook, "--json").out();
        String html = Files.readString(folder.resolve("out/report.html"));

        assertThat(text.exit()).isEqualTo(1);
        for (String output : List.of(text.out(), json, Jsoup.parse(html).text())) {
            assertThat(output.contains("cell F8")).as(output).isEqualTo(level != SelfCheck.VERDICT);
            assertThat(output.contains("anew")).as(output).isEqualTo(level.compareTo(SelfCheck.HINT) >= 0);
            assertThat(output.contains("459/7")).as(output).isEqualTo(level == SelfCheck.FULL);
        }
        assertThat(json.contains("\"score\"")).isEqualTo(level != SelfCheck.VERDICT);
        if (level != SelfCheck.FULL) {
            assertThat(text.out() + json + html + Jsoup.parse(html).text())
                    .doesNotContain(Homework.SECRETS)
                    .doesNotContain("<svg", "F12");
        }
    }

    @Test
    void aHintWithNoKnownSlipGivesTheRuleForThatKindOfCell() {
        Path assignment = assignment(SelfCheck.HINT);
        assertThat(lpgrade("check", assignment, workbook(Homework.RIGHT.replace("3/19", "99")))
                        .out())
                .containsIgnoringWhitespaces("rectangle rule");
        assertThat(lpgrade("check", assignment, workbook(Homework.RIGHT.replace("37/57", "99")))
                        .out())
                .containsIgnoringWhitespaces("costs of the basic variables");
    }

    @Test
    void checkAndGradeAgree() {
        Path assignment = assignment(SelfCheck.FULL);
        Path workbook = workbook(Homework.SLIP);
        lpgrade("grade", assignment, workbook, "--out", folder.resolve("out"));
        JsonNode graded = JsonMapper.shared().readTree(folder.resolve("out/results.json"));
        assertThat(JsonMapper.shared()
                        .readTree(
                                lpgrade("check", assignment, workbook, "--json").out()))
                .isEqualTo(graded.at("/students/0"));
    }

    @Test
    void anUnreadableFileIsExplainedAtAnyLevelAndIsNeverWrittenOver() throws IOException {
        String page = "<!DOCTYPE html><html><body>My work</body></html>";
        Path file = Files.writeString(folder.resolve("report.html"), page);
        Run run = lpgrade("check", assignment(SelfCheck.VERDICT), file, "--lang", "ru", "--out", folder);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("Не удалось прочитать «report.html»", "HTML");
        assertThat(file).hasContent(page);
    }

    @Test
    void aStudentsTextCannotControlTheTerminal() throws IOException {
        Path file = Files.writeString(folder.resolve("hw.csv"), Homework.RIGHT.replace("459/7", "a\u009b2Jb"));
        assertThat(lpgrade("check", assignment(SelfCheck.HINT), file).out())
                .contains("F8")
                .doesNotContain("\u009b");
    }

    @Test
    void aWorkbookThatIsNotThereIsABadArgument() {
        Run run = lpgrade("check", assignment(SelfCheck.HINT), folder.resolve("lost.xlsx"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("lost.xlsx: no such file");
    }

    @Test
    @Timeout(120)
    void watchChecksAgainWhenTheFileIsSaved() throws IOException, InterruptedException {
        PipedWriter out = new PipedWriter();
        BufferedReader console = new BufferedReader(new PipedReader(out, 1 << 16));
        String[] args = {
            "check",
            assignment(SelfCheck.HINT).toString(),
            workbook(Homework.SLIP).toString(),
            "--watch"
        };
        Thread watch = new Thread(() -> Main.run(new PrintWriter(out), new PrintWriter(new StringWriter()), args));
        watch.start();
        try {
            assertThat(console.readLine()).startsWith("Problem p1: has mistakes");
            workbook(Homework.RIGHT);
            assertThat(console.lines()
                            .filter(line -> line.startsWith("Problem"))
                            .findFirst())
                    .hasValue("Problem p1: correct, 10 of 10");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private Path assignment(SelfCheck level) {
        Path file = folder.resolve("homework.yaml");
        AtomicFiles.write(file, Homework.yaml(level));
        return file;
    }

    private Path workbook(String work) {
        Path file = folder.resolve("hw.xlsx");
        AtomicFiles.write(file, Homework.xlsx(work));
        return file;
    }
}
