package org.lpgrade.exercise.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.grading.Marking;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Artificials;
import org.lpgrade.lp.solver.CannotStartException;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.PivotRule;
import org.lpgrade.lp.solver.RandomPrograms;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Stage;
import org.lpgrade.samples.Typing;
import org.lpgrade.samples.UntidyWork;

/**
 * An awkward problem, solved along any legal path with slips of any kind in any cell, and written untidily. The same
 * seed gives the same case.
 */
final class HarshCase {
    /** How a mark compares with what was planted, from best to worst. */
    enum Verdict {
        EXACT,
        REVIEW,
        /** The right cells are blamed, but the tableaux are miscounted. */
        MISCOUNTED,
        /** A slip passes, and nothing else is blamed for it. */
        SLIP_MISSED,
        /** Something that is right, or follows from the student's own numbers, is called wrong. */
        FALSE_ERROR
    }

    private final long seed;
    private final Random random;
    private final LinearProgram program;
    private final Solving solving;
    private final Typing typing;
    private final List<Solving.Slip> slips = new ArrayList<>();
    private final List<Stage> stages;
    private final UntidyWork work;
    private final Book book;

    HarshCase(long seed, int slipCount) {
        this.seed = seed;
        this.random = new Random(seed * 0xD1B54A32D192ED03L);
        this.program = RandomPrograms.awkward(random);
        this.solving = anyMethod().keepingArtificials(random.nextBoolean()).wandering(seed);
        // Two places would round small costs away.
        boolean rounds = random.nextInt(6) == 0 && program.costs().get(0).isWhole();
        this.typing = rounds
                ? Typing.ROUNDED
                : program.costs().get(0).isWhole()
                        ? Typing.values()[random.nextInt(Typing.values().length)]
                        : Typing.COMPUTED;
        if (rounds) {
            solving.roundingTo(2 + random.nextInt(2));
        }
        for (int planted = 0; planted < slipCount; planted++) {
            plantSlip();
        }
        this.stages = solving.stages();
        this.work = new UntidyWork(seed, typing);
        this.book = work.write(program, stages);
    }

    private Solving anyMethod() {
        Method method =
                List.of(Method.ANY, Method.TWO_PHASE, Method.DUAL_SIMPLEX).get(random.nextInt(3));
        try {
            return Solving.of(
                    program,
                    new Strategy(
                            method,
                            PivotRule.DANTZIG,
                            random.nextInt(8) == 0 ? Artificials.EVERY_ROW : Artificials.AS_NEEDED));
        } catch (CannotStartException e) {
            return Solving.of(program, Strategy.DEFAULT);
        }
    }

    /** In a cell that the layout shows, and no earlier than the slip before, whose consequences stay as they are. */
    private void plantSlip() {
        List<Stage> so = solving.stages();
        UntidyWork trial = new UntidyWork(seed, typing);
        trial.write(program, so);
        int from = slips.isEmpty() ? 0 : slips.get(slips.size() - 1).tableau();
        while (true) {
            int number = random.nextInt(from, so.size());
            Tableau tableau = so.get(number).tableau();
            int row = random.nextInt(-1, tableau.height());
            int column = random.nextInt(-1, tableau.width());
            Rational old = (row < 0 ? Frame.estimate(tableau, column).constant() : Frame.cell(tableau, row, column));
            Rational wrong = switch (old.isZero() ? 0 : random.nextInt(4)) {
                case 0, 1 -> old.plus(Rational.of(random.nextInt(1, 10) * (random.nextBoolean() ? 1 : -1)));
                case 2 -> old.negate();
                default -> old.times(random.nextBoolean() ? 2 : 10);
            };
            if (trial.addressOf(number, row, column) != null
                    && slips.stream()
                            .noneMatch(
                                    slip -> slip.tableau() == number && slip.row() == row && slip.column() == column)) {
                slips.add(new Solving.Slip(number, row, column, right -> wrong));
                solving.with(slips.get(slips.size() - 1));
                return;
            }
        }
    }

    Problem problem() {
        return Marking.problem(program);
    }

    Book book() {
        return book;
    }

    Verdict judge(ProblemResult result) {
        if (result.status() == ProblemResult.Status.REVIEW) {
            return Verdict.REVIEW;
        }
        Set<String> planted = planted();
        Set<String> blamed = new TreeSet<>();
        boolean unjust = result.status() == ProblemResult.Status.MISSING;
        for (Finding finding : Lists.filter(result.findings(), found -> found.severity() == Severity.ERROR)) {
            switch (finding.code()) {
                case WRONG_CELL, BLANK_CELL ->
                    blamed.add(work.original(
                            finding.place().sheet() + "!" + finding.place().range()));
                case STOPPED_EARLY, CYCLING, WRONG_ANSWER -> unjust |= Scenario.isFinished(stages);
                default -> unjust = true;
            }
        }
        if (unjust || !planted.containsAll(blamed)) {
            return Verdict.FALSE_ERROR;
        }
        return !blamed.equals(planted)
                ? Verdict.SLIP_MISSED
                : result.tableaux() == stages.size() ? Verdict.EXACT : Verdict.MISCOUNTED;
    }

    private Set<String> planted() {
        return slips.stream()
                .map(slip -> work.addressOf(slip.tableau(), slip.row(), slip.column()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public String toString() {
        return "seed " + seed + ": " + Notation.objective(program) + " "
                + Lists.map(program.constraints(), row -> Notation.constraint(row, program.variables())) + " free "
                + program.free() + " " + work + ", " + stages.size() + " tableaux, slips " + planted();
    }
}
