package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.assertFullMarks;
import static org.lpgrade.grading.Sheets.example;
import static org.lpgrade.grading.Sheets.mark;
import static org.lpgrade.grading.Sheets.with;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Convention;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.Marking;
import org.lpgrade.grading.Sheets;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.samples.Book;
import org.lpgrade.samples.Habit;
import org.lpgrade.samples.Handwriting;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Stage;
import org.lpgrade.samples.Typing;

/** Ways of working that the random layouts of {@link MarkingPropertyTest} do not reach. */
class LayoutTest {
    private static final Problem MIXED =
            Marking.problem("minimize: 4x1 + x2", "subject_to: [3x1 + x2 = 3, 4x1 + 3x2 >= 6, x1 + 2x2 <= 4]");

    @Test
    void copiesAndHalfDoneStepsCountOnce() {
        String halfDone = with(FIRST, "x3    | -2 |  3 |  1 |  0 | 14", "x2 | -2/3 | 1 | 1/3 | 0 | 14/3");
        ProblemResult result = mark(
                FIRST,
                FIRST,
                halfDone,
                with(SECOND, "10/3", "11/3"),
                SECOND,
                LAST,
                "Basis | x1 | x2 | x3 | x4 | b\nx2\nx1\nF");
        assertFullMarks(result, 3);
        assertThat(result.work().conventions()).contains(Convention.COPIES_SKIPPED);
    }

    @Test
    void tableauxMayBeStackedUpwards() {
        assertFullMarks(mark(LAST, SECOND, FIRST), 3);
    }

    @Test
    void theBestAttemptCounts() {
        assertFullMarks(mark(FIRST, with(SECOND, "10/3", "11/3"), "Again:", FIRST, SECOND, LAST), 3);
        assertFullMarks(mark(FIRST, SECOND, LAST, "For the next question:", SECOND), 3);
        assertFullMarks(
                Marking.mark(example(), Sheets.stacked(FIRST, SECOND, LAST).add("Draft", with(FIRST, "-7", "7"))), 3);
    }

    @Test
    void scratchRowsAndInverseMatricesAreNotTableaux() {
        String scratch =
                "old x4 | 1 | 1 | 0 | 1 | 8\n-1 * x2 | 2/3 | -1 | -1/3 | 0 | -14/3\nnew x4 | 5/3 | 0 | -1/3 | 1 | 10/3\n";
        String inverse = "B = | 3 | 0 | | B^-1 = | 1/3 | 0\n| 1 | 1 | | | -1/3 | 1\n";
        String ratios = "Basis | x1 | b | ratio\nx2 | -2/3 | 14/3 | #DIV/0!\nx4 | 5/3 | 10/3 | 2\n";
        assertFullMarks(mark(FIRST, scratch, inverse, SECOND, ratios, LAST, "X | 2 | 6 | 0 | 0"), 3);
    }

    @Test
    void tableauxMayShiftAndRowsAndColumnsChangePlaces() {
        String shifted = SECOND.lines().map(line -> "||" + line).collect(Collectors.joining("\n", "", "\n"));
        String pivotRowFirst = "Basis|x1|x2|x3|x4|b\nx1|1|0|-1/5|3/5|2\nx2|0|1|1/5|2/5|6\nF|0|0|1|4|46\n";
        assertFullMarks(mark(FIRST, shifted, pivotRowFirst), 3);
        assertFullMarks(
                mark(
                        FIRST,
                        "Basis|x1|x3|x2|x4|b\nx2|-2/3|1/3|1|0|14/3\nx4|5/3|-1/3|0|1|10/3\nF|-20/3|7/3|0|0|98/3\n",
                        "Basis|x4|x3|x2|x1|b\nx2|2/5|1/5|1|0|6\nx1|3/5|-1/5|0|1|2\nF|4|1|0|0|46\n"),
                3);
    }

    @Test
    void tableauxMayRunDownOneColumnOfThePageAndThenTheNext() {
        List<String> first = FIRST.lines().toList();
        List<String> last = LAST.lines().toList();
        String top = IntStream.range(0, 4)
                .mapToObj(k -> first.get(k) + "||" + last.get(k) + "\n")
                .collect(Collectors.joining());
        assertFullMarks(mark(top, SECOND), 3);
    }

    @Test
    void aDictionaryIsACondensedTableauNegated() {
        ProblemResult result = mark(
                "|1|x1|x2\nx3|14|2|-3\nx4|8|-1|-1\nF|0|2|7\n",
                "|1|x1|x3\nx2|14/3|2/3|-1/3\nx4|10/3|-5/3|1/3\nF|98/3|20/3|-7/3\n",
                "|1|x4|x3\nx2|6|-2/5|-1/5\nx1|2|-3/5|1/5\nF|46|-4|-1\n");
        assertFullMarks(result, 3);
        assertThat(result.work().conventions()).contains(Convention.CONDENSED);
    }

    @Test
    void aConstraintMayBeMultipliedThrough() {
        Problem decimals =
                Marking.problem("maximize: 2x1 + 7x2", "subject_to: [-0.2x1 + 0.3x2 <= 1.4, 5x1 + 5x2 <= 40]");
        ProblemResult result = Marking.mark(decimals, Sheets.stacked(FIRST, SECOND, LAST));
        assertFullMarks(result, 3);
        assertThat(result.work().conventions()).contains(Convention.ROWS_SCALED);
    }

    @Test
    void theObjectiveRowMayStartWithTheArtificialsNotYetEliminated() {
        String body = "R1|3|1|0|1|0|0|3\nR2|4|3|-1|0|1|0|6\nx4|1|2|0|0|0|1|4\n";
        String rest = """
                z|0|(1+5M)/3|-M|(4-7M)/3|0|0|4+2M
                x1|1|1/3|0|1/3|0|0|1
                R2|0|5/3|-1|-4/3|1|0|2
                x4|0|5/3|0|-1/3|0|1|3

                z|0|0|1/5|8/5-M|-1/5-M|0|18/5
                x1|1|0|1/5|3/5|-1/5|0|3/5
                x2|0|1|-3/5|-4/5|3/5|0|6/5
                x4|0|0|1|1|-1|1|1

                z|0|0|0|7/5-M|-M|-1/5|17/5
                x1|1|0|0|2/5|0|-1/5|2/5
                x2|0|1|0|-1/5|0|3/5|9/5
                x3|0|0|1|1|-1|1|1
                """;
        String unpriced = "z|-4|-1|0|-M|-M|0|0\n" + body;
        assertFullMarks(Marking.mark(MIXED, Sheets.stacked(unpriced, "z|-4+7M|-1+4M|-M|0|0|0|9M\n" + body, rest)), 4);
        assertFullMarks(Marking.mark(MIXED, Sheets.stacked(unpriced, rest)), 4);
    }

    @Test
    void aFirstBasisMayBeFoundByPlainElimination() {
        Problem equations =
                Marking.problem("maximize: x1 + 4x2 - x3", "subject_to: [x1 - x2 + x3 = 3, 2x1 - 5x2 - x3 = 1]");
        assertFullMarks(Marking.mark(equations, Book.of("""
                x1 | x2 | x3 | b
                1 | -1 | 1 | 3
                2 | -5 | -1 | 1

                1 | -1 | 1 | 3
                0 | -3 | -3 | -5

                1 | 0 | 2 | 14/3
                0 | 1 | 1 | 5/3
                0 | 0 | 7 | 34/3
                """)), 3);
    }

    @Test
    void surplusRowsMayBeNegatedInASecondBlockAndRatiosStandUnderTheEstimates() {
        Problem cover = Marking.problem(
                "minimize: 3x1 + 2x2", "subject_to: [3x1 + x2 >= 3, 4x1 + 3x2 >= 6]", "method: dual-simplex");
        assertFullMarks(Marking.mark(cover, Book.of("""
                |3|1|-1|0|3
                |4|3|0|-1|6

                x3|-3|-1|1|0|-3
                x4|-4|-3|0|1|-6
                z|-3|-2|0|0|0
                ratio|3/4|2/3

                x3|-5/3|0|1|-1/3|-1
                x2|4/3|1|0|-1/3|2
                z|-1/3|0|0|-2/3|4
                ratio|1/5|||2

                x1|1|0|-3/5|1/5|3/5
                x2|0|1|4/5|-3/5|6/5
                z|0|0|-1/5|-3/5|21/5
                """)), 3);
    }

    @Test
    void aRedundantRowMayBeDropped() {
        Problem redundant = Marking.problem(
                "minimize: x1 + x2 + x3",
                "subject_to: [x1 + 2x2 + 3x3 = 3, -x1 + 2x2 + 6x3 = 2, 4x2 + 9x3 = 5, 3x3 + x4 = 1]");
        List<Stage> stages = Solving.of(redundant.program(), Method.TWO_PHASE).stages();
        assertThat(stages.get(stages.size() - 1).tableau().height()).isEqualTo(3);
        assertFullMarks(
                Marking.mark(
                        redundant,
                        new Handwriting(Habit.REDUCED_COSTS, Typing.FRACTIONS, 1)
                                .write(new Book(), "Sheet1", redundant.program(), stages)),
                stages.size());
    }

    @Test
    void aColumnOfRatiosMayTakeAStruckOutArtificialsPlace() {
        Problem problem =
                Marking.problem("maximize: 7x1 + x2", "subject_to: [-x1 + 4x2 = 21, 3x1 + 4x2 >= 10, 2x1 <= 15]");
        List<Stage> stages =
                Solving.of(problem.program(), Method.BIG_M).pivotingAt(0, 1, 1).stages();
        for (Set<Habit> habits : List.of(Set.of(Habit.RHS_LEFT, Habit.RATIOS), Set.of(Habit.RATIOS))) {
            assertFullMarks(
                    Marking.mark(
                            problem,
                            new Handwriting(habits, Typing.FRACTIONS, 1)
                                    .write(new Book(), "Sheet1", problem.program(), stages)),
                    4);
        }
    }

    @Test
    void theReadingNamesEachRangeAndTheConventions() {
        ShownWork work = mark(FIRST, SECOND, LAST, "Answer: F = 46").work();
        assertThat(work.excerpts().stream().map(excerpt -> excerpt.place().range() + " " + excerpt.pivot()))
                .containsExactly("A1:F4 C2", "A6:F9 B8", "A11:F14 null", "A16 null");
        assertThat(work.conventions())
                .containsExactly(Convention.RHS_RIGHT, Convention.ESTIMATES_BELOW, Convention.Z_MINUS_C);
        assertThat(work.path()).hasToString("[[0, 0], [0, 14/3], [2, 6]]");
    }
}
