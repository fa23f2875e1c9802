package org.lpgrade.recognition;

import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;

/**
 * A line of estimates beside a block, and how the student writes it.
 *
 * @param factor 1 for z_j − c_j, -1 for c_j − z_j, or any other multiple
 * @param valueFactor likewise for the objective's value in the right-hand side's column; zero when none is written
 */
public record EstimateRow(Line line, Kind kind, Projection projection, Rational factor, Rational valueFactor) {
    /** {@code Z} is z_j alone. {@code UNPRICED} is −c_j, before the basic variables are eliminated from the row. */
    public enum Kind {
        ESTIMATES,
        Z,
        UNPRICED;

        MValue of(MValue estimate, MValue cost) {
            return switch (this) {
                case ESTIMATES -> estimate;
                case Z -> estimate.plus(cost);
                case UNPRICED -> cost.negate();
            };
        }
    }

    EstimateRow(Line line, Kind kind, Projection projection, Rational factor) {
        this(line, kind, projection, factor, factor.abs());
    }

    public boolean isScaled() {
        return !factor.equals(Rational.ONE) && !factor.equals(Rational.MINUS_ONE);
    }

    public Rational factor(int variable) {
        return variable == Frame.RHS ? valueFactor : factor;
    }

    /** What the row should show for a variable, or for {@link Frame#RHS}, if it belonged to that tableau. */
    public MValue expected(Tableau tableau, int variable) {
        return show(
                Frame.estimate(tableau, variable),
                variable == Frame.RHS ? MValue.ZERO : tableau.costs().get(variable),
                variable);
    }

    /** The same for any estimate and cost. */
    public MValue show(MValue estimate, MValue cost, int variable) {
        return projection.of(kind.of(estimate, cost)).times(factor(variable));
    }

    EstimateRow withValueFactor(Rational other) {
        return new EstimateRow(line, kind, projection, factor, other);
    }

    /** A tableau has at most one row in each role. */
    Role role() {
        Role estimates = projection.showsConstant() ? Role.ESTIMATES : Role.PENALTY;
        return kind == Kind.Z ? estimates.z() : estimates;
    }

    /** The estimates of the real objective or of phase 1's, and the row of z_j of each. */
    enum Role {
        ESTIMATES,
        PENALTY,
        Z,
        PENALTY_Z;

        Role z() {
            return this == ESTIMATES || this == Z ? Z : PENALTY_Z;
        }

        boolean isZ() {
            return this == z();
        }
    }
}
