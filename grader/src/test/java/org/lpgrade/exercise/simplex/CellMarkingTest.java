package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Marking.faults;
import static org.lpgrade.grading.Marking.only;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.assertFullMarks;
import static org.lpgrade.grading.Sheets.example;
import static org.lpgrade.grading.Sheets.mark;
import static org.lpgrade.grading.Sheets.stacked;
import static org.lpgrade.grading.Sheets.with;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;

class CellMarkingTest {
    @Test
    void aSlipCostsOnceAndWhatFollowsIsCarried() {
        ProblemResult result = mark(FIRST, with(SECOND, "-1/3", "1/3"), """
                Basis | x1 | x2 | x3   | x4  | b
                x2    |  0 |  1 | 7/15 | 2/5 | 6
                x1    |  1 |  0 | 1/5  | 3/5 | 2
                F     |  0 |  0 | 11/3 | 4   | 46
                """);
        Finding slip = only(result, Code.WRONG_CELL);
        assertThat(List.of(slip.place().range(), slip.tableau(), slip.expected(), slip.found(), slip.cause()))
                .hasToString("[D8, 1, -1/3, 1/3, SIGN]");
        assertThat(slip.facts()).containsEntry("working", "0 − (1·1)/3 = −1/3");
        assertThat(cells(result, Code.CARRIED)).containsExactlyInAnyOrder("D12", "D13", "D14");
        assertThat(result.score()).isEqualTo(Rational.of(9));
    }

    @ParameterizedTest
    @CsvSource({
        "10/3, 8, NOT_UPDATED",
        "10/3, 38/3, ADDED",
        "10/3, -6, NOT_DIVIDED",
        "14/3, 14, NOT_DIVIDED",
        "14/3, -7, WRONG_COLUMN",
        "98/3, 56/3, WRONG_ROW",
        "-20/3, -14/3, COST_NOT_SUBTRACTED",
        "10/3, 3.3, TOO_FEW_DECIMALS",
        "10/3, 17/5,",
        "10/3, #DIV/0!,",
        "10/3, three,"
    })
    void namesTheSlipThatGivesExactlyTheNumber(String right, String written, Cause cause) {
        assertThat(only(mark(FIRST, with(SECOND, right, written), LAST), Code.WRONG_CELL)
                        .cause())
                .isEqualTo(cause);
    }

    @Test
    void aFormulaThatTakesTheWrongColumnHasSlid() {
        Book book = stacked(FIRST, SECOND, LAST)
                .put("Sheet1", new Cell(Address.parse("F7"), new Content.Numeric(-7), "F2/B2"));
        assertThat(only(Marking.mark(example(), book), Code.WRONG_CELL).cause()).isEqualTo(Cause.REFERENCE_SLID);
    }

    @Test
    void aMiscopiedCoefficientDoesNotHideTheWork() {
        ProblemResult result = mark(
                with(FIRST, "| 8", "| 9"), with(SECOND, "10/3", "13/3"), """
                Basis | x1 | x2 | x3   | x4  | b
                x2    |  0 |  1 | 1/5  | 2/5 | 32/5
                x1    |  1 |  0 | -1/5 | 3/5 | 13/5
                F     |  0 |  0 | 1    | 4   | 50
                """, "Answer: x1 = 2.6, x2 = 6.4, F = 50");
        assertThat(faults(result)).containsExactly("wrong-cell Sheet1!F3");
        assertThat(only(result, Code.WRONG_CELL).cause()).isEqualTo(Cause.MISCOPIED);
    }

    @Test
    void rowsComputedFromAWrongPivotRowAreCarried() {
        ProblemResult result = mark(FIRST, """
                Basis | x1    | x2 | x3   | x4 | b
                x2    | -2/3  |  1 | 1/3  |  0 | 5
                x4    | 5/3   |  0 | -1/3 |  1 | 3
                F     | -20/3 |  0 | 7/3  |  0 | 35
                """, LAST);
        assertThat(faults(result)).containsExactly("wrong-cell Sheet1!F7");
        assertThat(cells(result, Code.CARRIED)).containsExactly("F8", "F9");
    }

    @Test
    void aWrongMultiplierIsOneSlip() {
        ProblemResult result =
                mark(FIRST, with(SECOND, "5/3   |  0 | -1/3 |  1 | 10/3", "7/3 | 0 | -2/3 | 1 | -4/3"), LAST);
        assertThat(cells(result, Code.WRONG_CELL)).containsExactly("B8", "D8", "F8");
        assertThat(result.score()).isEqualTo(Rational.of(9));
    }

    @Test
    void aWrongCostIsTheSlipOnlyWhenEstimatesFollowFromIt() {
        String first =
                "cB | x1 | x2 | x3 | x4 | b\n0 | -2 | 3 | 1 | 0 | 14\n0 | 1 | 1 | 0 | 1 | 8\n| -2 | -7 | 0 | 0 | 0\n";
        String last =
                "cB | x1 | x2 | x3 | x4 | b\n7 | 0 | 1 | 1/5 | 2/5 | 6\n2 | 1 | 0 | -1/5 | 3/5 | 2\n| 0 | 0 | 1 | 4 | 46\n";
        String body = "cB | x1 | x2 | x3 | x4 | b\n6 | -2/3 | 1 | 1/3 | 0 | 14/3\n0 | 5/3 | 0 | -1/3 | 1 | 10/3\n";
        assertThat(faults(mark(first, body + "| -6 | 0 | 2 | 0 | 28\n", last))).containsExactly("wrong-cell Sheet1!A7");
        ProblemResult harmless = mark(first, body + "| -20/3 | 0 | 7/3 | 0 | 98/3\n", last);
        assertFullMarks(harmless, 3);
        assertThat(cells(harmless, Code.WRONG_LABEL)).containsExactly("A7");
    }

    @Test
    void roundingAndItsDriftCostNothingUnlessExactValuesAreAsked() {
        Book book = stacked(FIRST, """
                Basis | x1    | x2 | x3    | x4 | b
                x2    | -0.67 |  1 | 0.33  |  0 | 4.66
                x4    | 1.67  |  0 | -0.33 |  1 | 3.34
                F     | -6.69 |  0 | 2.31  |  0 | 32.62
                """, LAST);
        ProblemResult result = Marking.mark(example(), book);
        assertFullMarks(result, 3);
        assertThat(cells(result, Code.ROUNDED)).containsExactly("F8", "B9", "D9", "F9");
        ProblemResult exact = Marking.mark(example("decimals: exact"), book);
        assertThat(cells(exact, Code.WRONG_CELL)).contains("B7", "D7", "F7");
        assertThat(exact.score()).isEqualTo(Rational.of(9));
    }

    @Test
    void anEmptyCellIsAnErrorExceptInTheLastBody() {
        assertThat(faults(mark(FIRST, with(SECOND, "-1/3", ""), LAST))).containsExactly("blank-cell");
        ProblemResult result =
                mark(FIRST, SECOND, "Basis | x1 | x2 | x3 | x4 | b\nx2 ||||| 6\nx1 ||||| 2\nF | 0 | 0 | 1 | 4 | 46");
        assertFullMarks(result, 3);
        assertThat(cells(result, Code.BLANK_CELL)).hasSize(6);
    }

    @Test
    void scaledRowsWrongLabelsAndWrongRatiosAreOnlyNotes() {
        ProblemResult result = mark(
                FIRST.replace("| 14", "| 14 | 14/3").replace("| 8", "| 8 | 9"),
                with(SECOND, "x4    | 5/3   |  0 | -1/3 |  1 | 10/3", "x3 | -5 | 0 | 1 | -3 | -10"),
                LAST);
        assertFullMarks(result, 3);
        assertThat(only(result, Code.SCALED_ROW).facts()).containsEntry("factor", "-3");
        assertThat(cells(result, Code.WRONG_LABEL)).containsExactly("A8");
        assertThat(cells(result, Code.WRONG_RATIO)).containsExactly("G3");
    }

    @Test
    void aFractionTurnedIntoADateIsRightInEitherOrder() {
        for (LocalDate date : List.of(LocalDate.of(2026, 3, 1), LocalDate.of(2026, 1, 3))) {
            ProblemResult result = Marking.mark(
                    example(), stacked(FIRST, SECOND, LAST).put("Sheet1", Address.parse("D7"), new Content.Date(date)));
            assertFullMarks(result, 3);
            assertThat(cells(result, Code.DATE_AS_FRACTION)).containsExactly("D7");
        }
    }

    @Test
    void aFormulaThatWeCannotEvaluateGoesToReview() {
        Book book = stacked(FIRST, SECOND, LAST).put("Sheet1", Address.parse("D7"), new Content.Uncalculated());
        assertThat(faults(Marking.mark(example(), book))).containsExactly("unsure-reading");
    }

    private static List<String> cells(ProblemResult result, Code code) {
        return result.findings().stream()
                .filter(finding -> finding.code() == code)
                .map(finding -> finding.place().range().toString())
                .toList();
    }
}
