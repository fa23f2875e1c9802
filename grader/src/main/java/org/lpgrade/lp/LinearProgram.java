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
 * @param free the indices of the variables of either sign
 * @param nonPositive the indices of the variables that are ≤ 0; those in neither set are ≥ 0
 * @param constant the objective's constant term. Tableaux leave it out, since it moves no pivot
 */
public record LinearProgram(
        Sense sense,
        List<String> variables,
        List<Rational> costs,
        List<Constraint> constraints,
        Set<Integer> free,
        Set<Integer> nonPositive,
        Rational constant) {
    public LinearProgram {
        variables = List.copyOf(variables);
        costs = List.copyOf(costs);
        constraints = List.copyOf(constraints);
        free = Collections.unmodifiableSortedSet(new TreeSet<>(free));
        nonPositive = Collections.unmodifiableSortedSet(new TreeSet<>(nonPositive));
    }

    /** With no constant and no non-positive variable. */
    public LinearProgram(
            Sense sense,
            List<String> variables,
            List<Rational> costs,
            List<Constraint> constraints,
            Set<Integer> free) {
        this(sense, variables, costs, constraints, free, Set.of(), Rational.ZERO);
    }

    public LinearProgram withObjective(Sense newSense, List<Rational> newCosts, Rational newConstant) {
        return new LinearProgram(newSense, variables, newCosts, constraints, free, nonPositive, newConstant);
    }

    /** The same problem with the other sense: min F is max −F. */
    public LinearProgram negated() {
        return withObjective(
                sense.opposite(), costs.stream().map(Rational::negate).toList(), constant.negate());
    }

    public LinearProgram withConstraints(List<Constraint> newConstraints) {
        return new LinearProgram(sense, variables, costs, newConstraints, free, nonPositive, constant);
    }

    /** 1 for a non-negative variable, -1 for a non-positive one and 0 for a free one. */
    public int sign(int variable) {
        return free.contains(variable) ? 0 : nonPositive.contains(variable) ? -1 : 1;
    }

    public List<Rational> column(int variable) {
        return constraints.stream().map(row -> row.coefficients().get(variable)).toList();
    }

    public List<Rational> rhs() {
        return constraints.stream().map(Constraint::rhs).toList();
    }

    /** With the constant. */
    public Rational objectiveAt(List<Rational> point) {
        return Rational.dot(costs, point).plus(constant);
    }

    public boolean isFeasible(List<Rational> point) {
        return constraints.stream().allMatch(row -> row.holdsAt(point))
                && IntStream.range(0, variables.size())
                        .allMatch(j -> sign(j) * point.get(j).signum() >= 0);
    }
}
