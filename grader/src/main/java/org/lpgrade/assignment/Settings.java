package org.lpgrade.assignment;

import java.util.OptionalInt;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;

/**
 * What may stand under {@code defaults} or on a problem.
 *
 * @param decimals the fewest places that a rounded value must have right; empty when values must be exact
 */
public record Settings(
        Rational points, Strategy strategy, Accept accept, OptionalInt decimals, Layout layout, Rubric rubric) {
    public static final Settings DEFAULT = new Settings(
            Rational.of(10), Strategy.DEFAULT, Accept.ANY_LEGAL, OptionalInt.of(2), Layout.GUIDE, Rubric.DEFAULT);

    public Settings withAnyMethod() {
        return new Settings(
                points,
                new Strategy(Method.ANY, strategy.rule(), strategy.artificials()),
                accept,
                decimals,
                layout,
                rubric);
    }
}
