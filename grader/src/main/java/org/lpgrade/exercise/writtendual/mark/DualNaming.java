package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.math.Rational;

/**
 * The right program in the student's own variables. They may number them in any order, and may first multiply a
 * constraint of the primal by any factor, such as -1.
 *
 * @param sources for each of the student's variables, which of the right program's it is
 * @param factors for each, what its column is multiplied by
 */
record DualNaming(LinearProgram right, List<Integer> sources, List<Rational> factors) {
    static DualNaming of(LinearProgram right, List<Integer> sources) {
        return new DualNaming(right, List.copyOf(sources), Collections.nCopies(sources.size(), Rational.ONE));
    }

    /** Maps the student's variable v to {@code source}. The variable that had that source takes v's old one. */
    DualNaming with(int v, int source, Rational factor, int signOfOther) {
        List<Integer> newSources = new ArrayList<>(sources);
        List<Rational> newFactors = new ArrayList<>(factors);
        int other = sources.indexOf(source);
        Collections.swap(newSources, v, other);
        newFactors.set(other, Rational.of(signOfOther));
        newFactors.set(v, factor);
        return new DualNaming(right, newSources, newFactors);
    }

    Constraint objective() {
        return DualComparison.asComparison(renamed(right.costs()), right.sense(), right.constant());
    }

    /** Leaves out a constraint whose coefficients are all 0, as nobody can be asked to write it. */
    List<Constraint> constraints() {
        return right.constraints().stream()
                .filter(row -> !row.coefficients().stream().allMatch(Rational::isZero))
                .map(row -> new Constraint(renamed(row.coefficients()), row.relation(), row.rhs()))
                .toList();
    }

    /** Empty for a free variable. */
    Optional<Constraint> sign(int v) {
        int sign = right.sign(sources.get(v)) * factors.get(v).signum();
        Relation relation = sign > 0 ? Relation.AT_LEAST : Relation.AT_MOST;
        return sign == 0 ? Optional.empty() : Optional.of(WrittenProgram.signCondition(v, sources.size(), relation));
    }

    private List<Rational> renamed(List<Rational> numbers) {
        return IntStream.range(0, sources.size())
                .mapToObj(v -> numbers.get(sources.get(v)).times(factors.get(v)))
                .toList();
    }
}
