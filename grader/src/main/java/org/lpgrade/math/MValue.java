package org.lpgrade.math;

import org.jspecify.annotations.Nullable;

/** The number {@code m·M + constant}, where M is larger than any other. Prints as {@code -3/2M-11/2}. */
public record MValue(Rational m, Rational constant) implements Comparable<MValue> {
    public static final MValue ZERO = of(Rational.ZERO);
    public static final MValue ONE = of(Rational.ONE);
    public static final MValue M = new MValue(Rational.ONE, Rational.ZERO);

    public static MValue of(Rational constant) {
        return new MValue(Rational.ZERO, constant);
    }

    public MValue plus(MValue other) {
        return other.isZero() ? this : new MValue(m.plus(other.m), constant.plus(other.constant));
    }

    public MValue minus(MValue other) {
        return new MValue(m.minus(other.m), constant.minus(other.constant));
    }

    public MValue times(Rational factor) {
        return factor.equals(Rational.ONE) || isZero() ? this : new MValue(m.times(factor), constant.times(factor));
    }

    public MValue times(int factor) {
        return factor == 1 || isZero() ? this : new MValue(m.times(factor), constant.times(factor));
    }

    public MValue over(Rational divisor) {
        return times(Rational.ONE.over(divisor));
    }

    public MValue negate() {
        return times(-1);
    }

    public int signum() {
        return hasM() ? m.signum() : constant.signum();
    }

    public boolean isZero() {
        return m.isZero() && constant.isZero();
    }

    public boolean hasM() {
        return !m.isZero();
    }

    @Override
    public int compareTo(MValue other) {
        int byM = m.compareTo(other.m);
        return byM != 0 ? byM : constant.compareTo(other.constant);
    }

    // Written out, because cells are compared by the million and a record's own equals is several times slower.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MValue that && constant.equals(that.constant) && m.equals(that.m);
    }

    @Override
    public int hashCode() {
        return 31 * m.hashCode() + constant.hashCode();
    }

    @Override
    public String toString() {
        if (!hasM()) {
            return constant.toString();
        }
        String multiple = m.equals(Rational.ONE) ? "M" : m.equals(Rational.MINUS_ONE) ? "-M" : m + "M";
        return constant.isZero() ? multiple : multiple + (constant.signum() > 0 ? "+" : "") + constant;
    }
}
