package org.lpgrade.exercise.simplex.work;

import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;

/**
 * A line beside the constraint rows that holds the estimates (the reduced costs z − c) or z, and how it is written.
 *
 * @param factor 1 for z_j − c_j, -1 for c_j − z_j, or any other multiple
 * @param valueFactor likewise for the objective's value in the right-hand side's column; zero when none is written
 * @param constant the objective's constant term if that value includes it, else zero
 */
public record ObjectiveRow(
        Line line, Kind kind, ObjectiveRowForm form, Rational factor, Rational valueFactor, Rational constant) {
    /** {@code Z} is z_j alone. {@code UNPRICED} is −c_j, before the basic variables are eliminated from the row. */
    public enum Kind {
        ESTIMATES,
        Z,
        UNPRICED;

        public MValue of(MValue estimate, MValue cost) {
            return switch (this) {
                case ESTIMATES -> estimate;
                case Z -> estimate.plus(cost);
                case UNPRICED -> cost.negate();
            };
        }
    }

    public ObjectiveRow(Line line, Kind kind, ObjectiveRowForm form, Rational factor) {
        this(line, kind, form, factor, factor, Rational.ZERO);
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

    /** What the row would show for a variable with this estimate and this cost. */
    public MValue show(MValue estimate, MValue cost, int variable) {
        return form.of(kind.of(estimate, cost)).plus(added(variable)).times(factor(variable));
    }

    /** Undoes the row's factor and constant in a written number, so that it compares with our own tableaux. */
    public MValue plain(MValue written, int variable) {
        return written.over(factor(variable)).minus(added(variable));
    }

    /** The objective's constant where this cell includes it, else zero. It is added before the factor applies. */
    public MValue added(int variable) {
        return variable == Frame.RHS && form.showsConstant() ? MValue.of(constant) : MValue.ZERO;
    }

    public ObjectiveRow withConstant(Rational other) {
        return new ObjectiveRow(line, kind, form, factor, valueFactor, other);
    }

    public ObjectiveRow withValueFactor(Rational other) {
        return new ObjectiveRow(line, kind, form, factor, other, constant);
    }

    /** A tableau has at most one row in each role. */
    public Role role() {
        return Role.of(kind, form);
    }

    /**
     * {@code ESTIMATES} are those of the real objective, and {@code PENALTY} those of phase 1 or the multiples of M.
     * {@code Z} and {@code PENALTY_Z} are the rows of z_j that go with each.
     */
    public enum Role {
        ESTIMATES,
        PENALTY,
        Z,
        PENALTY_Z;

        public static Role of(Kind kind, ObjectiveRowForm form) {
            Role estimates = form.showsConstant() ? ESTIMATES : PENALTY;
            return kind == Kind.Z ? estimates.z() : estimates;
        }

        public Role z() {
            return this == ESTIMATES || this == Z ? Z : PENALTY_Z;
        }

        public boolean isZ() {
            return this == z();
        }
    }
}
