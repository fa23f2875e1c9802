package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.lpgrade.exercise.writtendual.mark.WrittenProgram.Goal;
import org.lpgrade.exercise.writtendual.read.DualBlock;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;

/**
 * Finds the naming of the student's variables under which their work has the fewest faults. There are too many namings
 * to try, so it hill-climbs from the likely ones, then restarts from random ones with a fixed seed.
 */
final class NamingSearch {
    private static final int RESTARTS = 12;
    private static final int FEW_RESTARTS = 2;
    /** The work allowed for one block, in numbers compared. */
    private static final long EFFORT = 4_000_000;

    /** Of equally good namings the plainer wins, so that a slip is blamed on the line where it was made. */
    private static final Comparator<DualComparison> BETTER = Comparator.comparingInt(DualComparison::faults)
            .thenComparingInt(DualComparison::differences)
            .thenComparingLong(fit -> fit.naming.factors().stream()
                    .filter(factor -> !factor.abs().equals(Rational.ONE))
                    .count());

    private final WrittenProgram work;
    private final LinearProgram right;
    private final OptionalInt decimals;
    private final int count;
    private final Map<List<?>, DualComparison> tried = new HashMap<>();
    private long tries;

    private NamingSearch(DualBlock block, LinearProgram right, OptionalInt decimals) {
        this.count = right.variables().size();
        this.work = WrittenProgram.of(block, count);
        this.right = right;
        this.decimals = decimals;
        this.tries = EFFORT / ((work.rows().size() + 1L) * (right.constraints().size() + 1) * (count + 1));
    }

    static DualComparison best(DualBlock block, LinearProgram right, OptionalInt decimals) {
        return new NamingSearch(block, right, decimals).search();
    }

    private DualComparison search() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        DualComparison best = climb(DualNaming.of(right, order));
        Random random = new Random(0);
        for (int restart = 0; restart < restarts(best) && tries > 0; restart++) {
            Collections.shuffle(order, random);
            DualNaming start = DualNaming.of(right, order);
            for (int v = 0; v < count; v++) {
                start = start.with(v, order.get(v), random.nextBoolean() ? Rational.ONE : Rational.MINUS_ONE, 1);
            }
            DualComparison found = climb(restart == 0 ? alongObjective(start) : start);
            best = BETTER.compare(found, best) < 0 ? found : best;
        }
        return best;
    }

    /**
     * Few restarts where they seldom help: for a dual that is nearly right, or so wrong that it is another problem's.
     */
    private static int restarts(DualComparison best) {
        return best.faults() > 0 && best.agreeing() <= 2 * best.disagreeing()
                ? FEW_RESTARTS
                : Math.min(RESTARTS, FEW_RESTARTS * best.faults());
    }

    /** The naming under which the written objective is right, as far as there is one. */
    private DualNaming alongObjective(DualNaming start) {
        Goal goal = work.goal();
        DualNaming naming = start;
        for (int v = 0; goal != null && v < count; v++) {
            Rational cost =
                    goal.costs().get(v).times(goal.sense() == right.sense().opposite() ? -1 : 1);
            for (int source : naming.sources().subList(v, count)) {
                if (right.costs().get(source).abs().equals(cost.abs())) {
                    naming = naming.with(
                            v, source, right.costs().get(source).equals(cost) ? Rational.ONE : Rational.MINUS_ONE, 1);
                    break;
                }
            }
        }
        return naming;
    }

    private DualComparison climb(DualNaming start) {
        DualComparison best = compare(start);
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int v = 0; v < count; v++) {
                for (DualNaming naming : neighbours(best.naming, v)) {
                    if (best.faults() == 0 || tries-- <= 0) {
                        return best;
                    }
                    DualComparison fit = compare(naming);
                    if (BETTER.compare(fit, best) < 0) {
                        best = fit;
                        improved = true;
                    }
                }
            }
        }
        return best;
    }

    private DualComparison compare(DualNaming naming) {
        return tried.computeIfAbsent(
                List.of(naming.sources(), naming.factors()), key -> new DualComparison(work, naming, decimals));
    }

    /** The namings in which variable v has another factor, or has changed places with a later one. */
    private List<DualNaming> neighbours(DualNaming naming, int v) {
        List<DualNaming> neighbours = new ArrayList<>();
        for (int source : naming.sources().subList(v, count)) {
            for (Rational factor : factors(v, source)) {
                neighbours.add(naming.with(v, source, factor, 1));
                if (source != naming.sources().get(v)) {
                    neighbours.add(naming.with(v, source, factor, -1));
                }
            }
        }
        return neighbours;
    }

    /** 1 and -1, and what the objective suggests if the student divided the primal's constraint through. */
    private Set<Rational> factors(int v, int source) {
        Set<Rational> factors = new LinkedHashSet<>(List.of(Rational.ONE, Rational.MINUS_ONE));
        Goal goal = work.goal();
        if (goal != null
                && !goal.costs().get(v).isZero()
                && !right.costs().get(source).isZero()) {
            Rational ratio = goal.costs().get(v).over(right.costs().get(source));
            List<Rational> entries = right.column(source).stream()
                    .filter(entry -> !entry.isZero())
                    .toList();
            boolean fitsConstraints = !entries.isEmpty()
                    && entries.stream()
                            .allMatch(entry -> work.rows().stream()
                                    .anyMatch(row -> row.constraint()
                                            .coefficients()
                                            .get(v)
                                            .abs()
                                            .equals(entry.times(ratio).abs())));
            if (fitsConstraints) {
                factors.addAll(List.of(ratio, ratio.negate()));
            }
        }
        return factors;
    }
}
