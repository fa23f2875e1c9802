package org.lpgrade.exercise.simplex.work;

import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * Which part of an estimate, or reduced cost (z − c), a row shows. The estimate 2M + 3 is written "2M + 3" in the form
 * {@link #WHOLE}, 2 in {@link #PENALTY} (as in phase 1), 3 in {@link #CONSTANT} (as in phase 2), and 2003 in
 * {@code withM(1000)}. In general, m·M + k is written as (symbolic·m)·M + numeric·m + constant·k.
 */
public record ObjectiveRowForm(int symbolic, Rational numeric, int constant) {
    public static final ObjectiveRowForm WHOLE = new ObjectiveRowForm(1, Rational.ZERO, 1);
    public static final ObjectiveRowForm CONSTANT = new ObjectiveRowForm(0, Rational.ZERO, 1);
    public static final ObjectiveRowForm PENALTY = new ObjectiveRowForm(0, Rational.ONE, 0);

    /** For work that writes ω for −M, as Goryachev's guide does in a maximum. */
    public static final ObjectiveRowForm NEGATIVE_OMEGA = new ObjectiveRowForm(-1, Rational.ZERO, 1);

    /** M typed as a number such as 1000, so that formulas can use it. */
    public static ObjectiveRowForm withM(Rational number) {
        return new ObjectiveRowForm(0, number, 1);
    }

    public boolean showsM() {
        return symbolic != 0 || !numeric.isZero();
    }

    public boolean showsConstant() {
        return constant != 0;
    }

    /** Whether M is typed as a number, in a row that has the real costs as well. */
    public boolean hasNumberForM() {
        return showsConstant() && !numeric.isZero();
    }

    public MValue of(MValue estimate) {
        if (!estimate.hasM()) {
            return showsConstant() ? estimate : MValue.ZERO;
        }
        return new MValue(
                estimate.m().times(symbolic),
                estimate.m().times(numeric).plus(estimate.constant().times(constant)));
    }

    /** The estimate that a written number stands for; the part that the row does not show is taken from {@code rest}. */
    public MValue merge(MValue written, MValue rest) {
        if (symbolic != 0) {
            return new MValue(written.m().times(symbolic), written.constant());
        }
        return showsConstant()
                ? new MValue(rest.m(), written.constant().minus(rest.m().times(numeric)))
                : new MValue(written.constant().over(numeric), rest.constant());
    }
}
