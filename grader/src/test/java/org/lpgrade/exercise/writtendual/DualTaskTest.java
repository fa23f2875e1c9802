package org.lpgrade.exercise.writtendual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.WordProblems;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ProblemResult.Status;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Claims;

class DualTaskTest {
    private static final List<Problem> PROBLEMS =
            AssignmentReader.parse("duals.yaml", """
            id: duals
            problems:
              - id: mixed
                task: dual
                minimize: 2x1 + 4x2 + x3
                subject_to: [x1 - 2x2 + x3 <= 4, 2x1 + 3x2 - x3 >= 2]
                free: [x2]
              - id: canonical
                task: dual
                maximize: 5x1 + 7x2
                subject_to: [1/3 x1 + 6x2 + x3 = 9, 8x1 + 10x2 = 11]
            """).problems();

    private static final String PRIMAL = """
            F = 2x1 + 4x2 + x3 → min
            x1 − 2x2 + x3 ≤ 4
            2x1 + 3x2 − x3 ≥ 2
            x1, x3 ≥ 0
            x2 free
            """;
    private static final String DUAL = """
            -4y1 + 2y2 -> max
            -y1 + 2y2 <= 2
            2y1 + 3y2 = 4
            -y1 - y2 <= 1
            y1, y2 >= 0
            """;
    private static final String GRID = """
                | y1  | y2  |    | b
            (1) | -1  | 2   | <= | 2
            (2) | 2   | 3   | =  | 4
            (3) | -1  | -1  | <= | 1
            G   | -4  | 2   | →  | max
                | ≥ 0 | ≥ 0
            """;

    @Test
    void aSearchThatPassesItsLimitSendsTheProblemToReview() {
        String row = ("2y1 + 3y2 -> min" + "|".repeat(3)).repeat(1500);
        StudentSheets sheets =
                new StudentSheets(List.of(DualSheets.page((row + "\n").repeat(4))), List.of(), new Claims());
        ProblemResult result =
                new WrittenDualKind().marker(PROBLEMS).find(sheets).settle(PROBLEMS.get(0), PROBLEMS);
        assertThat(result.findings()).extracting(Finding::code).contains(Code.SEARCH_LIMIT);
    }

    static Stream<String> wordings() {
        return Stream.of(
                DUAL,
                GRID,
                PRIMAL + "\nThe dual:\n" + DUAL,
                DUAL + "\nSolving it:\ny1 = 2/7\ny2 = 8/7\nG = 8/7\n-y1 + 2y2 + y3 = 2",
                DUAL.replace('\n', '¶'),
                DUAL.replace("\n", "; "),
                "maximize -4y1 + 2y2 subject to -y1 + 2y2 <= 2, 2y1 + 3y2 = 4, -y1 - y2 <= 1, y1, y2 >= 0",
                DUAL.replace('y', 'x'),
                PRIMAL + DUAL.replace('y', 'x'),
                DUAL.replace("y1", "u").replace("y2", "v"),
                DUAL.replace("y1", "λ₂").replace("y2", "λ₁"),
                DUAL.replace("y1, y2 >= 0", "yi ≥ 0, i = 1, 2"),
                DUAL.replace("y1, y2 >= 0", "y ≥ 0"),
                DUAL.replace("y1, y2 >= 0", "y1,2 ≥ 0"),
                DUAL.replace("y1, y2 >= 0", "y1 ≥ 0 y2 ≥ 0"),
                DUAL.replace("y1, y2 >= 0", "y1 ≥ 0 | y2 ≥ 0"),
                DUAL.replace("y1, y2 >= 0", "y1 | y2 | ≥ | 0"),
                DUAL.replace("y1, y2 >= 0", "y1, y2 | ≥ 0"),
                DUAL.replace("y1, y2 >= 0", "y1, y2 неотрицательны"),
                DUAL.replace("-4y1 + 2y2 -> max", "min Z = 4y1 - 2y2"),
                DUAL.replace("-4y1 + 2y2 -> max", "Gmax = -4y1 + 2y2"),
                DUAL.replace("-4y1 + 2y2 -> max", "-4y1 + 2y2 — max"),
                DUAL.replace("-4y1 + 2y2 -> max", "Objective: maximize -4y1 + 2y2"),
                DUAL.replace("-4y1 + 2y2 -> max", "G(y) = -4y1 + 2y2 | → | max"),
                DUAL.replace("-4y1 + 2y2 -> max", "G = | -4y1 + 2y2 | max"),
                DUAL.replace("-4y1 + 2y2 -> max", "G | = | -4y1 | + | 2y2 | → max"),
                DUAL.replace("-4y1 + 2y2 -> max", "max | G = -4y1 + 2y2"),
                DUAL.replace("-4y1 + 2y2 -> max", "max | -4y1 | +2y2"),
                DUAL.replace("-4y1 + 2y2 -> max", "-4y1 + 2y2 | = | max"),
                DUAL.replace("2y1 + 3y2 = 4", "2y1 + 3y2 <= 4\n-2y1 - 3y2 <= -4"),
                DUAL.replace("-y1 + 2y2 <= 2", "s.t. y2 <= 1 + 0,5y1"));
    }

    static Stream<String> layouts() {
        return Stream.of(
                """
                max 4у1 + 2у2
                1) у1 + 2у2 ≤ 2;
                2) −2у1 + 3у2 = 4;
                3) у1 − у2 ≤ 1;
                у1 ≤ 0; у2 ≥ 0.
                """,
                """
                x1 | -y1 + 2y2 <= 2 | (1)
                x2 | 2y1 + 3y2 = 4  | (2)
                x3 | y1 + y2 >= -1  | (3)
                   | y1, y2 >= 0
                   | max -4y1 + 2y2
                """,
                """
                  | -4 | y1 | + | 2 | y2 | →  | max
                1 | -  | y1 | + | 2 | y2 | <= | 2
                2 | 2  | y1 | + | 3 | y2 | =  | 4
                3 | -1 | y1 | - |   | y2 | <= | 1
                  |    | y1 |   |   |    | >= | 0
                  |    |    |   |   | y2 | >= | 0
                """,
                """
                -4y1 | 2y2 | max
                -y1  | 2y2 | <= 2
                2y1  | 3y2 | = 4
                -y1  | -y2 | <= 1
                y1 >= 0, y2 >= 0
                """,
                """
                2x1 + 4x2 + x3 -> min | -4y1 + 2y2 -> max
                x1 - 2x2 + x3 <= 4    | y1 >= 0
                2x1 + 3x2 - x3 >= 2   | y2 >= 0
                x1 >= 0               | -y1 + 2y2 <= 2
                x2 free               | 2y1 + 3y2 = 4
                x3 >= 0               | -y1 - y2 <= 1
                """,
                """
                max | -4 | 2
                    | -1 | 2  | <= | 2
                    | 2  | 3  | =  | 4
                    | -1 | -1 | <= | 1
                    | 1  |    | >= | 0
                    |    | 1  | >= | 0
                """,
                """
                u1 | u2 | left | sign | right
                -4 | 2  | 0    | max
                -1 | 2  | 0    | <=   | 2
                2  | 3  | 0    | =    | 4
                -1 | -1 | 0    | <=   | 1
                u1, u2 >= 0
                """,
                GRID.replace("| <= | 2", "| <= 2").replace("| =  | 4", "| = 4").replace("| <= | 1", "| <= 1"),
                GRID.replace("\n", "\n\n"));
    }

    @ParameterizedTest
    @MethodSource({"wordings", "layouts"})
    void everyEquivalentFormIsRight(String sheet) {
        Map<String, ProblemResult> results = mark(sheet);

        assertThat(results).containsOnlyKeys("mixed");
        assertThat(results.get("mixed").findings()).isEmpty();
        assertThat(results.get("mixed").score()).isEqualTo(Rational.of(10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -> max;        -> min;         A1; DUAL_SENSE;        -4y1 + 2y2 -> max
            -4y1 + 2y2 ->; 4y1 + 2y2 ->;   A1; DUAL_OBJECTIVE;    -4y1 + 2y2 -> max
            -y1 + 2y2;     -y1 + 5y2;      A2; DUAL_COEFFICIENTS; -y1 + 2y2 <= 2
            -y1 - y2 <= 1; y1 + y2 >= -3;  A4; DUAL_RHS;          y1 + y2 >= -1
            = 4;           <= 4;           A3; DUAL_RELATION;     2y1 + 3y2 = 4
            y1, y2 >= 0;   y1 free, y2 >= 0; A5; DUAL_SIGN;       y1 >= 0, y2 >= 0
            """)
    void aWrongLineNamesItsRuleAndCostsOnce(String right, String wrong, String cell, Cause cause, String expected) {
        ProblemResult result = mark(DUAL.replace(right, wrong)).get("mixed");

        assertThat(result.findings())
                .extracting(
                        Finding::code, finding -> finding.place().range().toString(), Finding::cause, Finding::expected)
                .containsExactly(tuple(Code.WRONG_CELL, cell, cause, expected));
        assertThat(result.score()).isEqualTo(Rational.of(8));
    }

    @Test
    void aRowThatWasNotNegatedIsOneWrongSign() {
        ProblemResult result = mark("4y1 + 2y2 -> max\ny1 + 2y2 <= 2\n-2y1 + 3y2 = 4\ny1 - y2 <= 1\ny1, y2 >= 0")
                .get("mixed");

        assertThat(result.findings()).extracting(Finding::expected).containsExactly("y1 <= 0, y2 >= 0");
    }

    @Test
    void theRuleForRelationsCostsOnce() {
        ProblemResult result = mark(DUAL.replace("<=", ">=")).get("mixed");

        assertThat(result.findings())
                .extracting(Finding::cause)
                .containsExactly(Cause.DUAL_RELATION, Cause.DUAL_RELATION);
        assertThat(result.score()).isEqualTo(Rational.of(8));
    }

    @Test
    void inAGridTheWrongCellItselfIsNamedAndTheHeaderIsShown() {
        ProblemResult result = mark(GRID.replace("| 3 ", "| 7 ")).get("mixed");

        assertThat(result.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.place().range()).hasToString("C3"));
        assertThat(result.work().excerpts().get(0).place().range()).hasToString("B1:E6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -4y1 + 2y2 -> max; -4y1 + 2y2 -> max
            2y1 + 3y2 = 4;     2y1 + 3y2 = 4
            y1, y2 >= 0;       y1 >= 0, y2 >= 0
            """)
    void anAbsentLineIsNamed(String line, String expected) {
        ProblemResult result = mark(PRIMAL + DUAL.replace(line, "")).get("mixed");

        assertThat(result.findings())
                .extracting(Finding::code, Finding::expected)
                .containsExactly(tuple(Code.MISSING_LINE, expected));
    }

    @Test
    void aConstraintMayLookLikeASignConditionAndANumberMayBeRounded() {
        String dual = "min 9y1 + 11y2\n0.33y1 + 8y2 >= 5\n6y1 + 10y2 >= 7\ny1 >= 0\ny1, y2 — любого знака";

        assertThat(mark(dual).get("canonical").status()).isEqualTo(Status.CORRECT);
        assertThat(mark(dual.replace("0.33", "0.3")).get("canonical").status()).isEqualTo(Status.INCORRECT);
    }

    @Test
    void severalDualsAreMatchedByContentAndTheBestAttemptCounts() {
        String other = "min 9y1 + 11y2\ny1/3 + 8y2 >= 5\n6y1 + 10y2 >= 7\ny1, y2 >= 0\n";

        Map<String, ProblemResult> results = mark(other + DUAL.replace("= 4", "= 5") + "\n" + DUAL);

        assertThat(results.get("mixed").status()).isEqualTo(Status.CORRECT);
        assertThat(results.get("canonical").findings())
                .extracting(Finding::expected)
                .containsExactly("y1 ∈ R, y2 ∈ R");
    }

    static Stream<String> noWork() {
        return Stream.of(
                PRIMAL,
                "min ratio | z_j - c_j <= 0",
                PRIMAL + "Write the objective with max or min, then the constraints.",
                "7x1 + 5x2 -> max\n2x1 + 3x2 <= 19\n2x1 + x2 <= 13\nx1, x2 >= 0\ny1 = 3/4\ny2 = 11/4",
                "x1 | x2 | x3\n2 | 4 | 1 | min\n1 | -2 | 1 | <= | 4\n2 | 3 | -1 | >= | 2");
    }

    @ParameterizedTest
    @MethodSource("noWork")
    void aStatementIsNoWork(String sheet) {
        assertThat(mark(sheet)).isEmpty();
    }

    static Stream<String> doubtful() {
        return Stream.of(
                DUAL.replace("2y1 + 3y2 = 4", "2y1 + 3y2 equals 4"),
                DUAL.replace("-y1 - y2 <= 1", "TRUE"),
                DUAL.replace("y1, y2 >= 0", "all variables are non-negative"),
                DUAL.replace("2y1 + 3y2 = 4", "2y1 + 3y3 = 4"),
                DUAL + "y1 + y2 <= 50",
                DUAL.replace("y", "y'"),
                "min 13y1 + 17y2\n19y1 + 23y2 >= 29\n31y1 + 37y2 >= 41",
                "-1 | 2 | 2\n2 | 3 | 4\n-1 | -1 | 1\n-4 | 2");
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void doubtGoesToAPerson(String sheet) {
        ProblemResult result = mark(sheet).get("mixed");

        assertThat(result.status()).isEqualTo(Status.REVIEW);
        assertThat(result.findings()).extracting(Finding::code).containsExactly(Code.UNSURE_READING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            21y1 - 4y2 - 13 -> min  | 5y1 - y2 <= 6   | true  |
            21y1 - 4y2 -> min       | 5y1 - y2 <= 6   | true  |
            13 - 21y1 + 4y2 -> max  | y2 - 5y1 >= -6  | true  |
            21y1 - 4y2 + 13 -> min  | 5y1 - y2 <= 6   | false | 21y1 - 4y2 - 13 -> min
            21y1 - 4y2 - 13 -> min  | 5y1 - y2 >= 6   | false | 5y1 - y2 <= 6
            """)
    void aConstantMayStayOrGoAndANonPositiveVariableReversesItsConstraint(
            String objective, String first, boolean right, String expected) {
        List<Problem> problems = AssignmentReader.parse("d.yaml", """
                {id: d, problems: [{id: p, task: dual, maximize: 6x1 + 11x2 - 13, nonpositive: [x1],
                  subject_to: [5x1 + 2x2 <= 21, x1 + 9x2 >= 4]}]}
                """).problems();
        String primal = "6x1 + 11x2 - 13 -> max\n5x1 + 2x2 <= 21\nx1 + 9x2 >= 4\nx1 <= 0, x2 >= 0\n\n";

        ProblemResult result = DualSheets.mark(
                        problems, primal + objective + "\n" + first + "\n2y1 - 9y2 >= 11\ny1, y2 >= 0")
                .get("p");

        assertThat(result.status()).isEqualTo(right ? Status.CORRECT : Status.INCORRECT);
        assertThat(result.findings()).extracting(Finding::expected).isEqualTo(right ? List.of() : List.of(expected));
        assertThat(DualSheets.mark(problems, primal)).isEmpty();
    }

    @Test
    void aModelInTheStudentsOwnLettersIsNotTakenForTheDual() {
        List<Problem> hidden = WordProblems.workshop("show_model", "task: dual\n    show_model")
                .problems();
        String model = "47t + 31c - 40 -> max\n2t + c <= 100\nt + c <= 80\nt, c >= 0\n\n";
        String dual = "100u + 80v -> min\n2u + v >= 47\nu + v >= 31\nu, v >= 0";

        assertThat(DualSheets.mark(hidden, model)).isEmpty();
        assertThat(DualSheets.mark(hidden, model + dual).get("p1").status()).isEqualTo(Status.CORRECT);
    }

    private static Map<String, ProblemResult> mark(String sheet) {
        return DualSheets.mark(PROBLEMS, sheet);
    }
}
