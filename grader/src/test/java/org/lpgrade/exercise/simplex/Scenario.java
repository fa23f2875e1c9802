package org.lpgrade.exercise.simplex;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Artificials;
import org.lpgrade.lp.solver.CannotStartException;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.lp.solver.PivotRule;
import org.lpgrade.lp.solver.RandomPrograms;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Habit;
import org.lpgrade.samples.Handwriting;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Stage;
import org.lpgrade.samples.Typing;

/** A random problem, solved along a random legal path and written in a random hand; the same for the same seed. */
record Scenario(
        long seed,
        LinearProgram program,
        Strategy strategy,
        boolean keepsArtificials,
        Set<Habit> habits,
        Typing typing) {
    static Scenario of(long seed) {
        Random random = new Random(seed * 1_000_003);
        LinearProgram program = RandomPrograms.homework(random);
        Method method =
                List.of(Method.ANY, Method.TWO_PHASE, Method.DUAL_SIMPLEX).get(random.nextInt(3));
        Strategy strategy = new Strategy(
                method, PivotRule.DANTZIG, random.nextInt(6) == 0 ? Artificials.EVERY_ROW : Artificials.AS_NEEDED);
        try {
            Solver.solve(program, strategy);
        } catch (CannotStartException e) {
            strategy = Strategy.DEFAULT;
        }
        Set<Habit> habits = Habit.mix(random);
        return new Scenario(
                seed,
                program,
                strategy,
                random.nextBoolean(),
                habits,
                Typing.values()[random.nextInt(Typing.values().length)]);
    }

    Solving solving() {
        return Solving.of(program, strategy)
                .keepingArtificials(keepsArtificials)
                .wandering(seed);
    }

    Handwriting hand() {
        return new Handwriting(habits, typing, seed);
    }

    static boolean isFinished(List<Stage> stages) {
        Stage last = stages.get(stages.size() - 1);
        return Moves.proves(last.tableau())
                .filter(status -> !last.phaseOne() || status == Status.INFEASIBLE)
                .isPresent();
    }

    /** A slip of 1 to 3 in a computed cell, after which the work still comes to an end by legal moves. */
    Optional<Solving.Slip> slip() {
        Random random = new Random(seed * 7_000_003);
        List<Stage> right = solving().stages();
        int number = random.nextInt(right.size());
        Tableau tableau = right.get(number).tableau();
        int row = random.nextInt(-1, tableau.height());
        int column = random.nextInt(row < 0 ? 0 : -1, tableau.width());
        Rational change = Rational.of(random.nextInt(1, 4));
        Solving.Slip slip = new Solving.Slip(number, row, column, value -> value.plus(change));
        List<Stage> slipped = solving().with(slip).stages();
        boolean feasible = strategy.method() == Method.DUAL_SIMPLEX
                || slipped.stream()
                        .allMatch(stage -> Moves.negativeRows(stage.tableau()).isEmpty());
        return !tableau.basis().contains(column) && isFinished(slipped) && feasible
                ? Optional.of(slip)
                : Optional.empty();
    }
}
