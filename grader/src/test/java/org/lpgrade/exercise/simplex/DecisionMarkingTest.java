package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Marking.faults;
import static org.lpgrade.grading.Marking.only;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.assertFullMarks;
import static org.lpgrade.grading.Sheets.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.grading.Sheets;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;
import org.lpgrade.samples.Habit;
import org.lpgrade.samples.Handwriting;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Stage;
import org.lpgrade.samples.Typing;

class DecisionMarkingTest {
    private static final Problem COVER = Marking.problem(
            "minimize: 5x1 + x2 + 2x3", "subject_to: [x1 + x2 + 3x3 >= 24, 4x1 + 4x2 + 2x3 >= 22, x1 + x2 <= 30]");
    private static final Problem BEALE = Marking.problem(
            "minimize: -3/4 x1 + 20x2 - 1/2 x3 + 6x4",
            "subject_to: [1/4 x1 - 8x2 - x3 + 9x4 <= 0, 1/2 x1 - 12x2 - 1/2 x3 + 3x4 <= 0, x3 <= 1]",
            "accept: rule");

    @Test
    void anotherLegalPathCostsOnlyWhereTheRuleIsRequired() {
        List<Stage> other = solving(example(), Method.ANY).pivotingAt(0, 1, 0).stages();
        assertFullMarks(mark(example(), other), 3);
        ProblemResult strict = mark(example("accept: rule"), other);
        assertThat(only(strict, Code.PIVOT_RULE).facts())
                .containsEntry("legal", "x2")
                .containsEntry("rule", "dantzig");
        assertThat(strict.score()).isEqualTo(Rational.of(9));
        assertFullMarks(mark(example("accept: rule", "pivot: bland"), other), 3);
    }

    @Test
    void aWrongRowShowsTheRatiosAndTheWayBackIsFree() {
        ProblemResult result = mark(
                example(), solving(example(), Method.ANY).pivotingAt(0, 1, 1).stages());
        assertThat(faults(result)).containsExactly("leaving-not-minimum-ratio");
        assertThat(only(result, Code.LEAVING_NOT_MINIMUM_RATIO).facts())
                .containsEntry("ratios", "x3: 14/3; x4: 8/1 = 8")
                .containsEntry("legal", "x3");
        assertThat(result.score()).isEqualTo(Rational.of(9));
    }

    @Test
    void pivotingPastTheOptimumIsOneMistake() {
        List<Stage> stages = new ArrayList<>(solving(example(), Method.ANY).stages());
        stages.add(new Stage(stages.get(2).tableau().pivot(new Pivot(0, 2)), false));
        assertThat(faults(mark(example(), stages))).containsExactly("entering-not-improving");
    }

    @Test
    void pivotingOnToAnotherOptimumIsLegal() {
        Problem edge = Marking.problem("maximize: 2x1 + 4x2", "subject_to: [x1 + 2x2 <= 10, 3x1 + x2 <= 12]");
        List<Stage> stages = new ArrayList<>(solving(edge, Method.ANY).stages());
        stages.add(new Stage(stages.get(1).tableau().pivot(new Pivot(1, 0)), false));
        assertFullMarks(mark(edge, stages), 3);
    }

    @Test
    void theDualSimplexHasItsOwnTwoMistakes() {
        assertFullMarks(mark(COVER, solving(COVER, Method.DUAL_SIMPLEX).stages()), 3);
        assertThat(faults(mark(
                        COVER,
                        solving(COVER, Method.DUAL_SIMPLEX).pivotingAt(0, 0, 0).stages())))
                .startsWith("entering-not-minimum-ratio");
        assertThat(faults(mark(
                        COVER,
                        solving(COVER, Method.DUAL_SIMPLEX).pivotingAt(0, 2, 1).stages())))
                .startsWith("leaving-not-negative");
    }

    @ParameterizedTest
    @EnumSource(names = {"BIG_M", "TWO_PHASE", "DUAL_SIMPLEX"})
    void onlyTheRequiredMethodEarnsThePivotsShare(Method used) {
        for (Method required : List.of(Method.BIG_M, Method.TWO_PHASE, Method.DUAL_SIMPLEX)) {
            Problem problem = Marking.problem(
                    "minimize: 5x1 + x2 + 2x3",
                    "subject_to: [x1 + x2 + 3x3 >= 24, 4x1 + 4x2 + 2x3 >= 22]",
                    "method: " + Codes.of(required));
            ProblemResult result = mark(problem, solving(problem, used).stages());
            assertThat(faults(result)).isEqualTo(used == required ? List.of() : List.of("wrong-method"));
            assertThat(result.score()).isEqualTo(Rational.of(used == required ? 10 : 8));
        }
    }

    @Test
    void aLoopIsAMistakeOnlyIfTheWorkEndsInIt() {
        List<Stage> key = BEALE.solve().steps().stream()
                .map(step -> new Stage(step.tableau(), false))
                .toList();
        assertFullMarks(mark(BEALE, key), key.size());
        ProblemResult looping = mark(BEALE, key.subList(0, 7));
        assertThat(faults(looping)).containsExactly("cycling");
        assertThat(looping.score()).isEqualTo(mark(BEALE, key.subList(0, 1)).score());
    }

    @Test
    void unfinishedWorkEarnsItsPartOfTheWay() {
        assertThat(Sheets.mark(FIRST).score()).isEqualTo(Rational.of(2));
        ProblemResult half = Sheets.mark(FIRST, SECOND);
        assertThat(faults(half)).containsExactly("stopped-early");
        assertThat(half.score())
                .isEqualTo(Rational.of(9, 2))
                .isEqualTo(Sheets.mark(FIRST, SECOND, SECOND, SECOND).score());
        assertThat(Marking.mark(
                                example("rubric: {setup: 0, pivots: 1, arithmetic: 1, conclusion: 0}"),
                                Sheets.stacked(FIRST, SECOND))
                        .score())
                .isEqualTo(Rational.of(5));
    }

    @Test
    void phaseOneAloneProvesOnlyInfeasibility() {
        List<Stage> phaseOne = solving(COVER, Method.TWO_PHASE).stages().stream()
                .filter(Stage::phaseOne)
                .toList();
        assertThat(faults(mark(COVER, phaseOne))).containsExactly("stopped-early");
    }

    @Test
    void aSkippedTableauGoesToReview() {
        assertThat(faults(Sheets.mark(FIRST, LAST))).containsExactly("steps-skipped");
    }

    private static Solving solving(Problem problem, Method method) {
        return Solving.of(problem.program(), method);
    }

    private static ProblemResult mark(Problem problem, List<Stage> stages) {
        return Marking.mark(
                problem,
                new Handwriting(Set.of(Habit.NO_ANSWER), Typing.FRACTIONS, 1)
                        .write(new Book(), "Sheet1", problem.program(), stages));
    }
}
