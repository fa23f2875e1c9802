package org.lpgrade.assignment.variants;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.lp.solver.Step;
import org.lpgrade.math.Rational;

/**
 * How much work a problem is, judged by its reference solution.
 *
 * @param firstBasis with the columns it fixes the method and the artificial variables
 * @param numerator the largest in any tableau, by size
 * @param denominator the largest in any tableau
 */
record Difficulty(
        List<Integer> firstBasis,
        int columns,
        Status status,
        int pivots,
        boolean degenerate,
        boolean manyOptima,
        BigInteger numerator,
        BigInteger denominator) {
    /** Numbers up to these are easy whatever the original problem has. */
    private static final BigInteger EASY_NUMERATOR = BigInteger.valueOf(99);

    private static final BigInteger EASY_DENOMINATOR = BigInteger.valueOf(6);

    static Difficulty of(Solution solution) {
        List<Tableau> tableaux = solution.steps().stream().map(Step::tableau).toList();
        List<Rational> numbers = tableaux.stream().flatMap(Difficulty::numbers).toList();
        return new Difficulty(
                tableaux.get(0).basis(),
                tableaux.get(0).width(),
                solution.outcome().status(),
                solution.pivots(),
                tableaux.stream().anyMatch(tableau -> tableau.rhs().contains(Rational.ZERO)),
                solution.outcome() instanceof Outcome.Optimal optimum && !optimum.unique(),
                numbers.stream().map(number -> number.numerator().abs()).reduce(BigInteger.ONE, BigInteger::max),
                numbers.stream().map(Rational::denominator).reduce(BigInteger.ONE, BigInteger::max));
    }

    /** Whether a variant is as much work as this original, with no complication that the original lacks. */
    boolean admits(Difficulty variant) {
        return variant.firstBasis.equals(firstBasis)
                && variant.columns == columns
                && variant.status == status
                && variant.pivots == pivots
                && (degenerate || !variant.degenerate)
                && (manyOptima || !variant.manyOptima)
                && variant.numerator.compareTo(
                                numerator.multiply(BigInteger.TWO).max(EASY_NUMERATOR))
                        <= 0
                && variant.denominator.compareTo(denominator.max(EASY_DENOMINATOR)) <= 0;
    }

    private static Stream<Rational> numbers(Tableau tableau) {
        return Stream.of(
                        tableau.rows().stream().flatMap(List::stream),
                        tableau.rhs().stream(),
                        Stream.concat(tableau.estimates().stream(), Stream.of(tableau.value()))
                                .flatMap(value -> Stream.of(value.m(), value.constant())))
                .flatMap(part -> part);
    }
}
