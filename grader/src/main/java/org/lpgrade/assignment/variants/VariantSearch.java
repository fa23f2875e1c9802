package org.lpgrade.assignment.variants;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.lpgrade.assignment.ExpectedAnswer;
import org.lpgrade.assignment.Problem;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.CannotStartException;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.math.Rational;

/**
 * Finds variants of one problem by a random walk among the problems of its shape and difficulty. Few problems drawn
 * afresh have small denominators throughout, but many neighbours of such a problem do.
 */
final class VariantSearch {
    /** The work allowed for one variant, in cells of tableaux. It is not a time, so that a seed always ends alike. */
    private static final long EFFORT = 6_000_000;

    /** With two slips in its first tableau, work is still nearest to its own variant. */
    private static final int SAFE_DISTANCE = 5;

    private static final int STEPS_PER_RETREAT = 20;

    private final Problem original;
    private final Shape shape;
    private final Difficulty difficulty;
    private final Random random;
    private final List<Fingerprint> taken;
    private final Set<ExpectedAnswer> optima = new HashSet<>();
    private List<Rational> numbers;

    /** The fingerprints are those of all problems so far; the search adds its own. */
    VariantSearch(Problem original, long seed, List<Fingerprint> taken) {
        Solution solution = original.solve();
        this.original = original;
        this.shape = new Shape(original);
        this.difficulty = Difficulty.of(solution);
        this.random = new Random(31 * seed + original.id().hashCode());
        this.taken = taken;
        this.numbers = shape.originalNumbers();
        optima.add(ExpectedAnswer.of(solution.outcome()));
    }

    /** Empty when the effort runs out. */
    Optional<Solution> next() {
        long cells = (difficulty.pivots() + 1L) * (difficulty.firstBasis().size() + 1) * (difficulty.columns() + 1);
        int wanted = Math.max(Math.min(SAFE_DISTANCE, (shape.freedom() + 1) / 2), shape.freedom() / 3);
        int reached = 0;
        for (long tries = shape.freedom() == 0 ? 0 : EFFORT / Math.max(cells, 100); tries > 0; tries--) {
            List<Rational> candidate = shape.near(numbers, random);
            LinearProgram program = shape.program(candidate);
            Fingerprint fingerprint = new Fingerprint(program);
            int distance = distanceToNearest(fingerprint, wanted);
            // Solving is the costly part, so most steps back towards a known problem are not even tried.
            if (distance < reached && random.nextInt(STEPS_PER_RETREAT) > 0) {
                continue;
            }
            Optional<Solution> solution = solve(program).filter(found -> difficulty.admits(Difficulty.of(found)));
            if (solution.isPresent()) {
                numbers = candidate;
                reached = distance;
                if (distance == wanted && hasOwnOptimum(solution.get().outcome())) {
                    taken.add(fingerprint);
                    return solution;
                }
            }
        }
        return Optional.empty();
    }

    private int distanceToNearest(Fingerprint fingerprint, int limit) {
        int nearest = limit;
        for (Fingerprint other : taken) {
            nearest = fingerprint.distance(other, nearest);
        }
        return nearest;
    }

    private Optional<Solution> solve(LinearProgram program) {
        try {
            return Optional.of(Solver.solve(program, original.settings().strategy()));
        } catch (CannotStartException e) {
            return Optional.empty();
        }
    }

    /** An answer must not be worth copying from another variant. */
    private boolean hasOwnOptimum(Outcome outcome) {
        return !(outcome instanceof Outcome.Optimal) || optima.add(ExpectedAnswer.of(outcome));
    }
}
