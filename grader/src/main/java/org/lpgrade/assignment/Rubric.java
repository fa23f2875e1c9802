package org.lpgrade.assignment;

import org.lpgrade.math.Rational;

/** The weights of a problem's four parts. Only their proportions matter. */
public record Rubric(Rational setup, Rational pivots, Rational arithmetic, Rational conclusion) {
    public static final Rubric DEFAULT = new Rubric(Rational.of(20), Rational.of(20), Rational.of(30), Rational.of(30));

    public Rational total() {
        return setup.plus(pivots).plus(arithmetic).plus(conclusion);
    }
}
