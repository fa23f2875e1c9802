package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.grading.Marking;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckWithoutAssignmentTest {
    private static final Path RIGHT = Path.of("../submissions-sample/student-01-right-guide-layout.xlsx");
    private static final Path SLIP = Path.of("../submissions-sample/student-05-sign-slip-carried.xlsx");

    @TempDir
    Path folder;

    @Test
    void theProblemsAreShownWithWhatCannotBeNoticed() {
        Run run = lpgrade("check", RIGHT);
        assertThat(run.exit()).isEqualTo(Exit.DONE);
        assertThat(run.out()).contains("Problem 1: correct", "F = 2x1 + 7x2 -> max", "x1 + x2 <= 8", "miscopied");
    }

    @Test
    void theJsonHasEachProblemAsAnAssignmentWould() {
        Run run = lpgrade("check", SLIP, "--json");
        assertThat(run.exit()).isEqualTo(Exit.MISTAKES_FOUND);
        JsonNode first =
                new JsonMapper().readTree(run.out()).required("problems").required(0);
        Problem again = Marking.problem(
                "maximize: " + first.required("maximize").asString(), "subject_to: " + first.required("subject_to"));
        assertThat(again.program())
                .isEqualTo(AssignmentReader.read(Path.of("../problems/homework-1.yaml"))
                        .problems()
                        .get(0)
                        .program());
    }

    @Test
    void thePageShowsTheSlipAndTheProblemThatWasRead() throws IOException {
        lpgrade("check", SLIP, "--out", folder, "--lang", "ru");
        Document page = Jsoup.parse(folder.resolve("report.html"));
        assertThat(page.select("td.wrong")).hasSize(1);
        assertThat(page.select(".statement").text()).contains("Сверьте её с условием");
        assertThat(page.select(".caveat")).hasSize(1);
    }

    @Test
    void aFileWithNoTableauxIsSaidToHaveNone() throws IOException {
        Run run = lpgrade("check", Files.writeString(folder.resolve("notes.csv"), "Notes,none\n"));
        assertThat(run.exit()).isEqualTo(Exit.MISTAKES_FOUND);
        assertThat(run.out()).startsWith("No simplex tableaux were found.");
    }

    @Test
    void anAssignmentAloneIsAMistakeOfUsage() {
        Run run = lpgrade("check", "../problems/homework-1.yaml");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("is an assignment");
    }
}
