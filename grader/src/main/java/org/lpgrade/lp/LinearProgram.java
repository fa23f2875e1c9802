package org.lpgrade.lp;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lpgrade.math.Rational;

/**
 * A problem as the instructor wrote it.
 *
 * @param free the indices of the variables of either sign; all others are non-negative
 */
public record LinearProgram(
        Sense sense, List<String> variables, List<Rational> costs, List<Constraint> constraints, Set<Integer> free) {
    public LinearProgram {
        variables = List.copyOf(variables);
        costs = List.copyOf(costs);
        constraints = List.copyOf(constraints);
        free = Collections.unmodifiableSortedSet(new TreeSet<>(free));
    }

    public List<Rational> column(int variable) {
        return constraints.stream().map(row -> row.coefficients().get(variable)).toList();
    }

    public List<Rational> rhs() {
        return constraints.stream().map(Constraint::rhs).toList();
    }

    public Rational objectiveAt(List<Rational> point) {
        return Rational.dot(costs, point);
    }

    public boolean isFeasible(List<Rational> point) {
        return constraints.stream().allMatch(row -> row.holdsAt(point))
                && IntStream.range(0, variables.size())
                        .allMatch(j -> free.contains(j) || point.get(j).signum() >= 0);
    }
}
