package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Marking.faults;
import static org.lpgrade.grading.Sheets.assertFullMarks;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.grading.Sheets;
import org.lpgrade.math.Rational;

/** Rows and columns whose numbers could pass for another part of the work. */
class LookAlikeTest {
    @Test
    void ratiosAreNoMiscopiedArtificialColumn() {
        Problem problem = Marking.problem(
                "maximize: 5x1 + 2x2 + 5x3", "subject_to: [6x1 - x2 + 3x3 = 14, -x1 + 5x2 + 3x3 >= 29]");
        assertFullMarks(mark(problem, """
                Basis | b    | x1    | x2    | x3    | x4 | ratio
                x5    | 14   | 6     | -1    | 3     | 0  | 7/3
                x6    | 29   | -1    | 5     | 3     | -1 | -
                F     | -43M | -5M-5 | -4M-2 | -6M-5 | M
                """, """
                Basis | b           | x2          | x3        | x4 | ratio
                x1    | 7/3         | -1/6        | 1/2       | 0  | -
                x6    | 94/3        | 29/6        | 7/2       | -1 | 188/29
                F     | -94/3M+35/3 | -29/6M-17/6 | -7/2M-5/2 | M
                """, """
                Basis | b      | x3     | x4
                x1    | 99/29  | 18/29  | -1/29
                x2    | 188/29 | 21/29  | -6/29
                F     | 871/29 | -13/29 | -17/29
                """), 3);
    }

    @Test
    void ratiosAreNoArtificialColumnThatWasStruckOut() {
        Problem problem = Marking.problem("maximize: 2x1 + 3x2", "subject_to: [-x1 + 6x2 <= 19, 4x1 + 4x2 <= 8]");
        assertFullMarks(mark(problem, """
                F  | -27 | -3 | -10 | -1 | -1 | 0 | 0
                x5 | 19  | -1 | 6   | 1  | 0  | 1 | 0
                x6 | 8   | 4  | 4   | 0  | 1  | 0 | 1
                """, """
                F  | -19 | 1  | -6 | -1 | 0 | 0 | 1
                x5 | 19  | -1 | 6  | 1  | 0 | 1 | 0
                x4 | 8   | 4  | 4  | 0  | 1 | 0 | 1
                """, """
                F  | 0  | 0  | 0 | 0 | 0 | 1 | 1
                x3 | 19 | -1 | 6 | 1 | 0 | 1 | 0
                x4 | 8  | 4  | 4 | 0 | 1 | 0 | 1
                """, """
                F  | 0  | 2  | 3 | 0 | 0
                x3 | 19 | -1 | 6 | 1 | 0 | -
                x4 | 8  | 4  | 4 | 0 | 1 | 2
                """, """
                F  | -4 | 0 | 1 | 0 | -1/2
                x3 | 21 | 0 | 7 | 1 | 1/4 | 3
                x1 | 2  | 1 | 1 | 0 | 1/4 | 2
                """, """
                F  | -6 | -1 | 0 | 0 | -3/4
                x3 | 7  | -7 | 0 | 1 | -3/2
                x2 | 2  | 1  | 1 | 0 | 1/4
                """), 6);
    }

    @Test
    void phaseTwoTellsWhichOfTwoEqualColumnsEnteredInPhaseOne() {
        Problem problem =
                Marking.problem("minimize: 2x1 + 4x2 + 5x3", "subject_to: [-x1 - x2 - x3 <= 6, 6x1 + 6x2 - x3 >= 19]");
        ProblemResult result = mark(problem, """
                Basis | x1 | x2 | x3 | x4 | x5 | x6 | b
                x4    | -1 | -1 | -1 | 1  | 0  | 0  | 6
                x6    | 6  | 6  | -1 | 0  | -1 | 1  | 19
                W     | 6  | 6  | -1 | 0  | -1 | 0  | 19
                """, """
                Basis | x1 | x2 | x3   | x4 | x5   | x6  | b
                x4    | 0  | 0  | -7/6 | 1  | -1/6 | 1/6 | 55/6
                x2    | 1  | 1  | -1/6 | 0  | -1/6 | 1/6 | 19/6
                W     | 0  | 0  | 0    | 0  | 0    | -1  | 0
                """, """
                Basis | x1 | x2 | x3    | x4 | x5   | b
                x4    | 0  | 0  | -7/6  | 1  | -1/6 | 55/6
                x2    | 1  | 1  | -1/6  | 0  | -1/6 | 19/6
                F     | 2  | 0  | -17/3 | 0  | -2/3 | 38/3
                """, """
                Basis | x1 | x2 | x3    | x4 | x5   | b
                x4    | 0  | 0  | -7/6  | 1  | -1/6 | 55/6
                x1    | 1  | 1  | -1/6  | 0  | -1/6 | 19/6
                F     | 0  | -2 | -16/3 | 0  | -1/3 | 19/3
                """);
        assertFullMarks(result, 4);
        assertThat(result.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRowOfMIsNotTheConstraintThatItRepeats(boolean captioned) {
        Problem problem = Marking.problem("minimize: 4x1 + 6x2", "subject_to: [4x1 + 2x2 <= 18, 2x1 + 6x2 >= 19]");
        String work = """
                Basis | x1 | x2 | x4 | b
                F     | -4 | -6 | 0  | 0
                m+2   | 2  | 6  | -1 | 19
                x3    | 4  | 2  | 0  | 18
                x5    | 2  | 6  | -1 | 19

                Basis | x1   | x4   | b
                F     | -2   | -1   | 19
                x3    | 10/3 | 1/3  | 35/3
                x2    | 1/3  | -1/6 | 19/6
                """;
        assertFullMarks(mark(problem, captioned ? work : work.replaceAll("(?m)^[^|\n]+", "")), 2);
    }

    @Test
    void captionsTellPhaseOnesRowFromItsConstraintWhenNothingFollows() {
        Problem problem = Marking.problem("minimize: 2x1 + 2x2", "subject_to: [2x1 + 2x2 <= 7, -x1 - x2 >= 29]");
        assertFullMarks(mark(problem, """
                Basis | b   | x1 | x2 | x4
                x3    | 7   | 2  | 2  | 0
                x5    | 29  | -1 | -1 | -1
                -F    | 0   | 2  | 2  | 0
                m+2   | -29 | 1  | 1  | 1
                """), 1);
    }

    @Test
    void rowsAloneWithNoObjectiveAnywhereGoToReview() {
        Problem problem = Marking.problem("minimize: 2x1 + 2x2", "subject_to: [2x1 + 2x2 <= 7, -x1 - x2 >= 29]");
        ProblemResult result = mark(problem, "x3 | 2 | 2 | 1 | 0 | 7\nx5 | -1 | -1 | 0 | -1 | 29\n");
        assertThat(result.status()).isEqualTo(ProblemResult.Status.REVIEW);
    }

    @Test
    void emptyZerosDoNotHideThatColumnsWereSortedAnew() {
        Problem problem = Marking.problem(
                "maximize: 2x1 + 4x2 + 9x3 + x4",
                "subject_to: [-x1 + 5x2 + 4x3 <= 29, 4x1 - x2 + 3x3 + x4 <= 9, 3x1 - x2 + 3x3 + x4 <= 28]");
        assertFullMarks(mark(problem, """
                   | x1 | x2 | x3 | x4 | b
                x5 | -1 | 5  | 4  |    | 29
                x6 | 4  | -1 | 3  | 1  | 9
                x7 | 3  | -1 | 3  | 1  | 28
                -F | 2  | 4  | 9  | 1  | 0
                """, """
                   | x1    | x2   | x4   | x6   | b
                x5 | -19/3 | 19/3 | -4/3 | -4/3 | 17
                x3 | 4/3   | -1/3 | 1/3  | 1/3  | 3
                x7 | -1    |      |      | -1   | 19
                -F | -10   | 7    | -2   | -3   | -27
                """, """
                   | x1 | x4     | x5     | x6     | b
                x2 | -1 | -4/19  | 3/19   | -4/19  | 51/19
                x3 | 1  | 5/19   | 1/19   | 5/19   | 74/19
                x7 | -1 |        |        | -1     | 19
                -F | -3 | -10/19 | -21/19 | -29/19 | -870/19
                """), 3);
    }

    @Test
    void theTableauBesideComesBeforeAHigherOneFurtherRight() {
        Problem problem = Marking.problem("minimize: 6x1 + 8x2", "subject_to: [6x1 + 2x2 = 21, 4x1 + 3x2 <= 29]");
        assertFullMarks(mark(problem, """
                F  |6 |8 |0|0|0  ||F  |-14/3|0|-8/3|0|-232/3||F |0|0|-18/5|-75||F |0|6  |0|-21
                m+2|-6|-2|0|0|-21||m+2|-10/3|0|2/3 |0|-5/3  ||x1|1|0|-1/5 |1/2||x1|1|1/3|0|7/2
                x4 |6 |2 |0|1|21 ||x4 |10/3 |0|-2/3|1|5/3   ||x2|0|1|3/5  |9  ||x3|0|5/3|1|15
                x3 |4 |3 |1|0|29 ||x2 |4/3  |1|1/3 |0|29/3
                """), 4);
    }

    @Test
    void aWrongZeroThatIsLeftEmptyIsChargedOnce() {
        ProblemResult result = Sheets.mark(Sheets.FIRST, Sheets.with(Sheets.SECOND, "-1/3", ""), """
                Basis | x1 | x2 | x3  | x4  | b
                x2    |    | 1  | 1/3 | 2/5 | 6
                x1    | 1  |    |     | 3/5 | 2
                F     |    |    | 7/3 | 4   | 46
                """);
        assertThat(faults(result)).containsExactly("blank-cell");
        assertThat(result.score()).isEqualTo(Rational.of(9));
    }

    @Test
    void theObjectiveTellsTheOrderOfSymmetricRows() {
        Problem problem = Marking.problem("maximize: 3x1 + x2", "subject_to: [x1 + 2x2 <= 6, 2x1 + x2 <= 6]");
        assertFullMarks(mark(problem, """
                x3 | 2  | 1  | 1 | 0 | 6
                x4 | 1  | 2  | 0 | 1 | 6
                F  | -3 | -1 | 0 | 0 | 0
                """, """
                x1 | 1 | 1/2 | 1/2  | 0 | 3
                x4 | 0 | 3/2 | -1/2 | 1 | 3
                F  | 0 | 1/2 | 3/2  | 0 | 9
                """), 2);
    }

    @Test
    void withoutARowOfMTheSlackIsBasicAndNotItsArtificial() {
        Problem problem = Marking.problem("maximize: 2x1 + x2", "subject_to: [3x1 + 5x2 = 10, 2x2 <= 6]");
        assertFullMarks(mark(problem, """
                F  | -2 | -1 | 0  | 0 | 0 | 0
                W  | -3 | -7 | -1 | 0 | 0 | -16
                x4 | 3  | 5  | 0  | 1 | 0 | 10
                x5 | 0  | 2  | 1  | 0 | 1 | 6
                """, """
                F  | -7/5 | 0 | 0  | 1/5  | 0 | 2
                W  | 6/5  | 0 | -1 | 7/5  | 0 | -2
                x2 | 3/5  | 1 | 0  | 1/5  | 0 | 2
                x5 | -6/5 | 0 | 1  | -2/5 | 1 | 2
                """, """
                F  | -7/5 | 0 | 0 | 1/5  | 0 | 2
                x2 | 3/5  | 1 | 0 | 1/5  | 0 | 2
                x3 | -6/5 | 0 | 1 | -2/5 | 1 | 2
                """, """
                F  | 0 | 7/3 | 0 | 2/3 | 0 | 20/3
                x1 | 1 | 5/3 | 0 | 1/3 | 0 | 10/3
                x3 | 0 | 2   | 1 | 0   | 1 | 6
                """), 4);
    }

    @Test
    void aMiscopiedColumnIsNotSoughtInTheNextTableau() {
        Problem problem = Marking.problem("maximize: 2x1 + 6x2", "subject_to: [4x1 + x2 <= 4, 2x1 + 4x2 <= 12]");
        ProblemResult result = mark(problem, """
                F  | 0  | -2 | -6 | 0 | 0 || F  | 18 | 1   | 0 | 0 | 3/2
                s1 | 4  | 4  | 1  | 1 | 1 || s1 | 1  | 7/2 | 0 | 1 | 3/4
                s2 | 12 | 2  | 4  | 0 | 1 || x2 | 3  | 1/2 | 1 | 0 | 1/4
                """);
        assertThat(faults(result)).containsExactly("wrong-cell Sheet1!F2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"z", "f", "F"})
    void aSlackMayBearTheNameOfAnObjective(String name) {
        assertFullMarks(Sheets.mark("""
                Basis | x1 | x2 | b
                s     | -2 | 3  | 14
                z     | 1  | 1  | 8  | F | 0
                Δ     | -2 | -7 | 0

                Basis | x1    | s    | b
                x2    | -2/3  | 1/3  | 14/3 | F | 98/3
                z     | 5/3   | -1/3 | 10/3
                Δ     | -20/3 | 7/3  | 98/3

                Basis | z   | s    | b
                x2    | 2/5 | 1/5  | 6  | F | 46
                x1    | 3/5 | -1/5 | 2  | F* | 46
                Δ     | 4   | 1    | 46
                """.replace("z", name)), 3);
    }

    private static ProblemResult mark(Problem problem, String... tableaux) {
        return Marking.mark(problem, Sheets.stacked(tableaux));
    }
}
