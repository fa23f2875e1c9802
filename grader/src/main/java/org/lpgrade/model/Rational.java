package org.lpgrade.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, with the sign in the numerator. Prints as {@code 3} or {@code -7/2}. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(BigFraction.ZERO);
    public static final Rational ONE = new Rational(BigFraction.ONE);
    public static final Rational MINUS_ONE = ONE.negate();

    private final BigFraction value;

    private Rational(BigFraction value) {
        // BigFraction may keep a minus sign in its denominator.
        this.value = value.getDenominator().signum() > 0
                ? value
                : BigFraction.of(
                        value.getNumerator().negate(), value.getDenominator().negate());
    }

    public static Rational of(long whole) {
        return new Rational(BigFraction.of(whole));
    }

    public static Rational of(long numerator, long denominator) {
        return new Rational(BigFraction.of(numerator, denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return new Rational(BigFraction.of(numerator, denominator));
    }

    public static Rational of(BigDecimal decimal) {
        return decimal.scale() > 0
                ? of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()))
                : of(decimal.toBigIntegerExact(), BigInteger.ONE);
    }

    /** Reads back what {@link #toString} or {@link #toDecimal} wrote. Not for what people type. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? of(new BigDecimal(text))
                : of(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    public static Rational dot(List<Rational> left, List<Rational> right) {
        Rational sum = ZERO;
        for (int i = 0; i < left.size(); i++) {
            sum = sum.plus(left.get(i).times(right.get(i)));
        }
        return sum;
    }

    public Rational plus(Rational other) {
        return other.isZero() ? this : isZero() ? other : new Rational(value.add(other.value));
    }

    public Rational minus(Rational other) {
        return other.isZero() ? this : new Rational(value.subtract(other.value));
    }

    public Rational times(Rational other) {
        return isZero() || other.isZero() ? ZERO : new Rational(value.multiply(other.value));
    }

    public Rational times(int factor) {
        return factor == 1 ? this : factor == -1 ? negate() : times(of(factor));
    }

    /** Throws {@link ArithmeticException} when the divisor is zero. */
    public Rational over(Rational divisor) {
        return new Rational(value.divide(divisor.value));
    }

    public Rational negate() {
        return isZero() ? this : new Rational(value.negate());
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int signum() {
        return value.getNumerator().signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isWhole() {
        return denominator().equals(BigInteger.ONE);
    }

    public BigInteger numerator() {
        return value.getNumerator();
    }

    public BigInteger denominator() {
        return value.getDenominator();
    }

    /** How many decimal places write this number exactly; -1 when no number of them does, as for 1/3. */
    public int places() {
        int twos = denominator().getLowestSetBit();
        BigInteger rest = denominator().shiftRight(twos);
        int fives = 0;
        for (BigInteger five = BigInteger.valueOf(5); !rest.equals(BigInteger.ONE); fives++) {
            BigInteger[] split = rest.divideAndRemainder(five);
            if (split[1].signum() != 0) {
                return -1;
            }
            rest = split[0];
        }
        return Math.max(twos, fives);
    }

    public Rational round(int places, RoundingMode mode) {
        return isWhole() ? this : of(value.bigDecimalValue(places, mode));
    }

    /** For showing marks: rounded half up, with no trailing zeros and no exponent. */
    public BigDecimal toDecimal(int places) {
        BigDecimal rounded = value.bigDecimalValue(places, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    /** For drawing, and for the numeric cells of a workbook; never for arithmetic. */
    public double toDouble() {
        return value.doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator().equals(that.numerator())
                && denominator().equals(that.denominator());
    }

    @Override
    public int hashCode() {
        return 31 * numerator().hashCode() + denominator().hashCode();
    }

    @Override
    public String toString() {
        return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
