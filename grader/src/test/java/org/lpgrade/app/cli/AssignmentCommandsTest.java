package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands solve, validate and variants. */
class AssignmentCommandsTest {
    private static final Path HOMEWORK = Path.of("../problems/homework-1.yaml");

    @TempDir
    private Path folder;

    @Test
    void solveAlignsEachTableauAndMarksItsPivot() {
        assertThat(lpgrade("solve", HOMEWORK, "--problem", "p1").out())
                .contains("""
                Tableau 1
                  basis |    b |    x1  x2    x3  x4 | ratio
                  ------+------+---------------------+------
                  x2    | 14/3 |  -2/3   1   1/3   0 |     -
                  x4    | 10/3 |  [5/3]  0  -1/3   1 |     2
                  ------+------+---------------------+------
                  z - c | 98/3 | -20/3   0   7/3   0 |
                  x1 enters, x4 leaves.
                """, "Optimum 46 at x1 = 2, x2 = 6.")
                .doesNotContain("p2");
    }

    @Test
    void solveSaysEveryOutcomeInEitherLanguage() {
        assertThat(lpgrade("solve", "../problems/guide-exam.yaml", "--brief").out())
                .contains("не ограничена", "несовместны", "Есть и другие")
                .doesNotContain("Таблица", "{");
        assertThat(lpgrade("solve", "../problems/guide-exam.yaml", "--lang", "en")
                        .out())
                .contains("Unbounded", "Infeasible", "Other points")
                .doesNotContain("{");
    }

    @Test
    void solveWritesJson() {
        assertThat(json(lpgrade("solve", HOMEWORK, "--problem", "p1", "--json", "--brief")
                        .out()))
                .isEqualTo(json("""
                {"format": 1, "problems": [{"id": "p1", "status": "optimal", "method": "simplex", "objective": "46",
                  "x": {"x1": "2", "x2": "6"}, "y": ["1", "4"], "unique": true}]}"""));
        assertThat(json(lpgrade("solve", HOMEWORK, "--json").out()).at("/problems/0/tableaux/0"))
                .isEqualTo(json("""
                {"columns": ["x1", "x2", "x3", "x4"], "basis": ["x3", "x4"],
                 "rows": [["-2", "3", "1", "0"], ["1", "1", "0", "1"]], "rhs": ["14", "8"],
                 "estimates": ["-2", "-7", "0", "0"], "value": "0", "entering": "x2", "leaving": "x3"}"""));
    }

    @Test
    void solveListsTheIdsWhenOneIsUnknown() {
        Run run = lpgrade("solve", HOMEWORK, "--problem", "p9");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("no problem p9; it has p1, p2, p3");
    }

    @Test
    void validateHoldsAnswersAgainstTheSolverAndGoesOnToTheNextFile() throws IOException {
        Path wrong = edited("objective: 46, x: [2, 6]", "objective: 40, x: {x1: 8}");

        Run run = lpgrade("validate", wrong, HOMEWORK);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err())
                .contains(wrong + ":15: problem p1", "is 40, but the optimum is 46", "[8, 0] is not optimal");
        assertThat(run.out()).contains(HOMEWORK + ": valid");
        assertThat(lpgrade("solve", wrong).exit()).isZero();
    }

    @Test
    void aMistakeIsAResultOfValidateButStopsOtherCommands() throws IOException {
        Path broken = edited("maximize", "maximise");

        assertThat(lpgrade("validate", broken).exit()).isEqualTo(1);
        assertThat(lpgrade("solve", broken).exit()).isEqualTo(2);
        assertThat(lpgrade("validate", folder.resolve("absent.yaml")).exit()).isEqualTo(2);
    }

    @Test
    void validateListsMistakesInRussianOnRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("ru.yaml"), "id: a\nlanguage: ru\nproblems: []\n");

        assertThat(lpgrade("validate", file).err()).startsWith(file + ":3: problems must be a list");
        assertThat(lpgrade("validate", file, "--lang", "ru").err())
                .startsWith(file + ":3: в problems должен быть список");
    }

    @Test
    void solveAddsTheConstantAtTheEndAndNegatesANonPositiveVariable() throws IOException {
        Path file = Files.writeString(
                folder.resolve("constant.yaml"),
                "{id: a, problems: [{id: p, maximize: 5 - 3x1, nonpositive: [x1], subject_to: [x1 >= -4]}]}");

        assertThat(lpgrade("solve", file).out())
                .contains("-3x1 + 5 -> max", "x1 <= 0", "x1- stands for -x1", "Optimum 17 at x1 = -4.");
        JsonNode problem = json(lpgrade("solve", file, "--json").out()).at("/problems/0");
        assertThat(problem.at("/objective").asString()).isEqualTo("17");
        assertThat(problem.at("/tableaux/1/value").asString()).isEqualTo("12");
        assertThat(problem.at("/tableaux/1/basis/0").asString()).isEqualTo("x1-");
    }

    @Test
    void validateWarnsOfLikelySlips() throws IOException {
        Path file = Files.writeString(folder.resolve("odd.yaml"), """
                id: odd
                problems:
                  - {id: a, variant: 1, task: solve-with-dual, maximize: x1 + xl, subject_to: [x1 <= 0]}
                  - {id: b, variant: 2, task: solve-with-dual, maximize: x1 + xl, subject_to: [x1 <= 0], points: 5}
                """);

        Run run = lpgrade("validate", file);

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("xl is in no constraint", "makes x1 zero", "has no optimum", "a and b are the same", "10, 5");
        assertThat(lpgrade("validate", file, "--lang", "ru").out())
                .contains("внимание")
                .doesNotContain("{");
    }

    @Test
    void variantsWritesAnAssignmentThatValidates() {
        Path out = folder.resolve("new/variants.yaml");

        assertThat(lpgrade("variants", HOMEWORK, "--count", 4, "--seed", 5, "--out", out)
                        .exit())
                .isZero();
        assertThat(lpgrade("validate", out).out())
                .isEqualToIgnoringNewLines(out + ": valid. Problems: 12; answers confirmed by the solver: 12.");
    }

    @Test
    void variantsRefusesToOverwriteItsInputOrToMakeNone() throws IOException {
        Path own = Files.copy(HOMEWORK, folder.resolve("own.yaml"));

        assertThat(lpgrade("variants", own, "--count", 2, "--out", own).err()).contains("the assignment itself");
        assertThat(lpgrade("variants", own, "--count", 0, "--out", folder.resolve("v.yaml"))
                        .exit())
                .isEqualTo(2);
        assertThat(own).hasSameTextualContentAs(HOMEWORK);
    }

    private Path edited(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("edited.yaml"), Files.readString(HOMEWORK).replace(from, to));
    }

    private static JsonNode json(String text) {
        return new JsonMapper().readTree(text);
    }
}
