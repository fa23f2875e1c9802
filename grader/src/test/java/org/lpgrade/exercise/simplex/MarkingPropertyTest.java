package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;
import org.lpgrade.samples.Habit;
import org.lpgrade.samples.Handwriting;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Stage;
import org.lpgrade.samples.Typing;

class MarkingPropertyTest {
    private static final List<Set<Habit>> COURSE_LAYOUTS =
            List.of(Habit.GUIDE, Habit.LECTURE, Habit.REDUCED_COSTS, Habit.RUNNING, Habit.OBJECTIVE_ON_TOP);

    @Test
    void anyLegalPathEarnsFullMarks() {
        Set<String> met = new HashSet<>();
        for (long seed = 0; seed < 400; seed++) {
            Scenario scenario = Scenario.of(seed);
            List<Stage> stages = scenario.solving().stages();
            if (Scenario.isFinished(stages)) {
                Book book = scenario.hand().write(new Book(), "Sheet1", scenario.program(), stages);
                ProblemResult result = Marking.mark(Marking.problem(scenario.program()), book);
                assertThat(List.of(Marking.faults(result), result.score(), result.tableaux()))
                        .as("%s%s", scenario, book)
                        .isEqualTo(List.of(List.of(), result.max(), stages.size()));
                Solution solution = Solver.solve(scenario.program(), scenario.strategy());
                met.addAll(List.of(
                        solution.method().name(), solution.outcome().status().name()));
            }
        }
        assertThat(met).as("methods and outcomes met").hasSize(7);
    }

    @Test
    void onePlantedSlipGivesExactlyOneWrongCell() {
        int planted = 0;
        for (long seed = 0; seed < 400; seed++) {
            Scenario scenario = Scenario.of(seed);
            Optional<Solving.Slip> slip = scenario.slip();
            if (slip.isPresent()) {
                planted++;
                Handwriting hand = new Handwriting(
                        COURSE_LAYOUTS.get((int) seed % COURSE_LAYOUTS.size()), scenario.typing(), seed);
                assertOneWrongCell(
                        scenario.program(), scenario.solving().with(slip.get()).stages(), slip.get(), hand);
            }
        }
        assertThat(planted).isGreaterThan(200);
    }

    @Test
    void oneSolutionGetsTheSameFindingsInEveryLayout() {
        LinearProgram program = Marking.problem(
                        "maximize: 6x1 + 7x2 + 2x3",
                        "subject_to: [2x1 + 3x2 + x3 >= 7, 5x1 + 2x2 + 3x3 <= 19, x1 + 4x2 + 6x3 <= 22]")
                .program();
        Solving.Slip slip = new Solving.Slip(1, 2, 2, right -> right.plus(Rational.of(2)));
        Set<List<Object>> findings = new HashSet<>();
        for (long seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 1_000_003);
            List<Stage> stages = Solving.of(program, Method.BIG_M)
                    .keepingArtificials(random.nextBoolean())
                    .with(slip)
                    .stages();
            Handwriting hand =
                    new Handwriting(Habit.mix(random), Typing.values()[random.nextInt(Typing.values().length)], seed);
            ProblemResult result = assertOneWrongCell(program, stages, slip, hand);
            Finding wrong = Marking.only(result, Code.WRONG_CELL);
            findings.add(List.of(result.score(), result.tableaux(), wrong.tableau(), wrong.expected()));
        }
        assertThat(findings).hasSize(1);
    }

    @Test
    void severalProblemsAreMatchedByContentOnAnySheet() {
        for (long seed = 0; seed < 40; seed++) {
            List<Problem> problems = new ArrayList<>();
            Book book = new Book();
            for (int k = 0; k < 4; k++) {
                LinearProgram program = Scenario.of(seed * 4 + k).program();
                problems.add(new Problem("p" + k, program, Task.SOLVE, Settings.DEFAULT, null, null, null, null));
                if (k != seed % 4) {
                    new Handwriting(COURSE_LAYOUTS.get((int) (seed + k) % COURSE_LAYOUTS.size()), Typing.COMPUTED, seed)
                            .write(
                                    book,
                                    seed % 3 == 0 ? "All" : "p" + (k + 1) % 2,
                                    program,
                                    Solving.of(program, Method.ANY).stages());
                }
            }
            String skipped = "p" + seed % 4;
            assertThat(Marking.mark(problems, book.sheets()).problems())
                    .as("seed %d%s", seed, book)
                    .allMatch(result -> result.status()
                            == (result.id().equals(skipped)
                                    ? ProblemResult.Status.MISSING
                                    : ProblemResult.Status.CORRECT));
        }
    }

    private static ProblemResult assertOneWrongCell(
            LinearProgram program, List<Stage> stages, Solving.Slip slip, Handwriting hand) {
        Book book = hand.write(new Book(), "Sheet1", program, stages);
        ProblemResult result = Marking.mark(Marking.problem(program), book);
        assertThat(Marking.faults(result))
                .as("%s%s", program, book)
                .containsExactly("wrong-cell " + hand.addressOf(slip.tableau(), slip.row(), slip.column()));
        assertThat(result.score()).isEqualTo(Rational.of(9));
        return result;
    }
}
