package org.lpgrade.lp;

import java.util.List;
import org.lpgrade.math.Rational;

/** One constraint as written, with a coefficient for every variable of its problem. */
public record Constraint(List<Rational> coefficients, Relation relation, Rational rhs) {
    public Constraint {
        coefficients = List.copyOf(coefficients);
    }

    public Constraint negated() {
        return new Constraint(coefficients.stream().map(Rational::negate).toList(), relation.reversed(), rhs.negate());
    }

    public boolean holdsAt(List<Rational> point) {
        int room = rhs.compareTo(Rational.dot(coefficients, point));
        return room == 0 || Integer.signum(room) == relation.slack();
    }
}
