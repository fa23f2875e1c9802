package org.lpgrade.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms, with the sign in the numerator. Prints as {@code 3} or {@code -7/2}.
 *
 * <p>Nearly every number in homework has terms that fit an int, and then a sum or product cannot overflow a long. Such
 * numbers are computed directly, several times faster; all others are a {@link BigFraction}. Each value has just one form.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1, null);
    public static final Rational ONE = new Rational(1, 1, null);
    public static final Rational MINUS_ONE = new Rational(-1, 1, null);

    /** For a big number, only its sign. */
    private final long numerator;

    private final long denominator;
    private final @Nullable BigFraction big;

    private Rational(long numerator, long denominator, @Nullable BigFraction big) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    public static Rational of(long whole) {
        return isSmall(whole) ? new Rational(whole, 1, null) : of(BigFraction.of(whole));
    }

    /** Throws {@link ArithmeticException} when the denominator is zero. */
    public static Rational of(long numerator, long denominator) {
        if (denominator == 1) {
            return of(numerator);
        }
        if (denominator == 0 || numerator == Long.MIN_VALUE || denominator == Long.MIN_VALUE) {
            return of(BigFraction.of(numerator, denominator));
        }
        long divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return isSmall(numerator / divisor) && isSmall(denominator / divisor)
                ? new Rational(numerator / divisor, denominator / divisor, null)
                : of(BigFraction.of(numerator, denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE
                ? of(numerator.longValue(), denominator.longValue())
                : of(BigFraction.of(numerator, denominator));
    }

    public static Rational of(BigDecimal decimal) {
        return decimal.scale() > 0
                ? of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()))
                : of(decimal.toBigIntegerExact(), BigInteger.ONE);
    }

    private static Rational of(BigFraction value) {
        // BigFraction may keep a minus sign in its denominator.
        BigInteger top =
                value.getDenominator().signum() < 0 ? value.getNumerator().negate() : value.getNumerator();
        BigInteger bottom = value.getDenominator().abs();
        return top.abs().bitLength() < Integer.SIZE && bottom.bitLength() < Integer.SIZE
                ? new Rational(top.longValue(), bottom.longValue(), null)
                : new Rational(
                        top.signum(), 0, value.getDenominator().signum() < 0 ? BigFraction.of(top, bottom) : value);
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
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return bothSmall(other)
                ? of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator)
                : of(toBig().add(other.toBig()));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        if (isZero() || other.equals(ONE)) {
            return this;
        }
        return bothSmall(other)
                ? of(numerator * other.numerator, denominator * other.denominator)
                : of(toBig().multiply(other.toBig()));
    }

    public Rational times(int factor) {
        return factor == 1 ? this : factor == -1 ? negate() : times(of(factor));
    }

    /** Throws {@link ArithmeticException} when the divisor is zero. */
    public Rational over(Rational divisor) {
        return bothSmall(divisor)
                ? of(numerator * divisor.denominator, denominator * divisor.numerator)
                : of(toBig().divide(divisor.toBig()));
    }

    public Rational negate() {
        return isZero() ? this : new Rational(-numerator, denominator, big == null ? null : big.negate());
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
        return Long.signum(numerator);
    }

    public boolean isZero() {
        return numerator == 0;
    }

    public boolean isWhole() {
        return big == null ? denominator == 1 : big.getDenominator().equals(BigInteger.ONE);
    }

    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(numerator) : big.getNumerator();
    }

    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(denominator) : big.getDenominator();
    }

    /** How many decimal places write this number exactly; -1 when no number of them does, as for 1/3. */
    public int places() {
        if (isWhole()) {
            return 0;
        }
        if (big == null) {
            int twos = Long.numberOfTrailingZeros(denominator);
            int fives = 0;
            long rest = denominator >> twos;
            for (; rest % 5 == 0; rest /= 5) {
                fives++;
            }
            return rest == 1 ? Math.max(twos, fives) : -1;
        }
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
        return isWhole() ? this : of(decimal(places, mode));
    }

    /** The greatest whole number that is at most this one times the factor; only its low bits, if it is huge. */
    public long floorTimes(int factor) {
        return big == null
                ? Math.floorDiv(numerator * factor, denominator)
                : times(factor).decimal(0, RoundingMode.FLOOR).longValue();
    }

    /** Whether |this − other| ≤ 1/parts. */
    public boolean isWithinUnitPart(Rational other, int parts) {
        return bothSmall(other)
                ? scaledGap(other) <= denominator * other.denominator / parts
                : bigScaledGap(other, parts).compareTo(denominator().multiply(other.denominator())) <= 0;
    }

    /** Whether |this − other| ≤ |other|/parts. */
    public boolean isWithinPartOf(Rational other, int parts) {
        return bothSmall(other)
                ? scaledGap(other) <= Math.abs(other.numerator) * denominator / parts
                : bigScaledGap(other, parts).compareTo(other.numerator().abs().multiply(denominator())) <= 0;
    }

    /** The distance between two small numbers, times both denominators. */
    private long scaledGap(Rational other) {
        return Math.abs(numerator * other.denominator - other.numerator * denominator);
    }

    private BigInteger bigScaledGap(Rational other, int factor) {
        return numerator()
                .multiply(other.denominator())
                .subtract(other.numerator().multiply(denominator()))
                .abs()
                .multiply(BigInteger.valueOf(factor));
    }

    /** For showing marks: rounded half up, with no trailing zeros and no exponent. */
    public BigDecimal toDecimal(int places) {
        BigDecimal rounded = decimal(places, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    /** For drawing, and for the numeric cells of a workbook; never for arithmetic. */
    public double toDouble() {
        return big == null ? (double) numerator / denominator : big.doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return bothSmall(other)
                ? Long.compare(numerator * other.denominator, other.numerator * denominator)
                : toBig().compareTo(other.toBig());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator == that.numerator
                && denominator == that.denominator
                && (big == null || big.equals(that.big));
    }

    @Override
    public int hashCode() {
        return big == null ? (int) (numerator * 1009 + denominator) : big.hashCode();
    }

    @Override
    public String toString() {
        if (big == null) {
            return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
        }
        return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
    }

    private BigDecimal decimal(int places, RoundingMode mode) {
        return big == null
                ? BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator), places, mode)
                : big.bigDecimalValue(places, mode);
    }

    private BigFraction toBig() {
        return big == null ? BigFraction.of(numerator, denominator) : big;
    }

    private boolean bothSmall(Rational other) {
        return big == null && other.big == null;
    }

    private static boolean isSmall(long term) {
        return term >= -Integer.MAX_VALUE && term <= Integer.MAX_VALUE;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
