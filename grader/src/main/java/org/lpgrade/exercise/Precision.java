package org.lpgrade.exercise;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lpgrade.common.Lists;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.number.Entry;

/**
 * When a written number counts as an exact one.
 *
 * @param decimals the fewest places that a rounded value must have right; empty when values must be exact
 */
public record Precision(OptionalInt decimals) {
    /** The floating-point error allowed in a formula's result; enough even with M typed as a million. */
    private static final Rational NOISE = Rational.of(1, 10_000_000);

    private static final Rational RELATIVE_NOISE = Rational.of(1, 100_000_000_000L);
    private static final List<RoundingMode> ROUNDINGS = List.of(RoundingMode.HALF_UP, RoundingMode.DOWN);
    private static final Rational HUGE = NOISE.over(RELATIVE_NOISE);
    private static final Rational LARGE = Rational.of(20);
    private static final int MORE_PLACES = 3;
    private static final int SIMPLE_DENOMINATOR = 100;

    /** {@link #drifts} accepts nothing once the operands' rounding error is more than this share of the value. */
    private static final Rational LARGEST_DRIFT = Rational.of(1, 20);

    /** Whether the reading is the value itself, or the value rounded or cut off at enough places. */
    public boolean fits(Entry entry, MValue reading, MValue value) {
        return reading.equals(value)
                || (fits(entry, reading.m(), value.m()) && fits(entry, reading.constant(), value.constant()));
    }

    public boolean fits(Entry entry, MValue value) {
        return Lists.any(entry.readings(), reading -> fits(entry, reading, value));
    }

    private boolean fits(Entry entry, Rational written, Rational value) {
        Rational gap = written.minus(value).abs();
        if (gap.compareTo(NOISE) <= 0
                || (value.abs().compareTo(HUGE) > 0 && gap.compareTo(value.abs().times(RELATIVE_NOISE)) <= 0)) {
            return true;
        }
        return !entry.exact() && isRounding(written, value);
    }

    /** Whether a decimal is the value rounded or cut off at enough places. */
    public boolean isRounding(Rational written, Rational value) {
        if (decimals.isEmpty() || value.isWhole() || written.places() < 0) {
            return false;
        }
        int places = Math.max(decimals.getAsInt(), written.places());
        return Lists.any(ROUNDINGS, mode -> value.round(places, mode).equals(written));
    }

    /** For a ratio or a stated answer, which nothing is computed from: one place will do, and none for a large value. */
    public boolean fitsLoosely(Entry entry, MValue value) {
        int places = value.constant().abs().compareTo(LARGE) >= 0 ? 0 : 1;
        return fits(entry, value) || (decimals.isPresent() && new Precision(OptionalInt.of(places)).fits(entry, value));
    }

    /** The simple fraction that a wrong decimal such as 6.667 may stand for, and that the student may go on with. */
    public MValue unrounded(Entry entry, MValue written) {
        Rational decimal = written.constant();
        if (entry.exact() || written.hasM() || decimal.places() < 2) {
            return written;
        }
        return IntStream.rangeClosed(2, SIMPLE_DENOMINATOR)
                .mapToObj(denominator -> decimal.times(denominator)
                        .round(0, RoundingMode.HALF_UP)
                        .over(Rational.of(denominator)))
                .filter(fraction -> fraction.equals(decimal) || isRounding(decimal, fraction))
                .findFirst()
                .map(MValue::of)
                .orElse(written);
    }

    /** The rounded forms of a quotient that a student may have computed with: 0.33, 0.333 and so on for 1/3. */
    public List<Rational> roundings(Rational quotient) {
        return decimals.stream()
                .flatMap(least -> IntStream.rangeClosed(least, least + MORE_PLACES))
                .boxed()
                .flatMap(places -> ROUNDINGS.stream().map(mode -> quotient.round(places, mode)))
                .filter(rounded -> !rounded.equals(quotient))
                .distinct()
                .toList();
    }

    /**
     * Whether a decimal is as near to a value as rounding on the way explains: one unit in the last required place,
     * plus the error that the operands are known to carry.
     */
    public boolean drifts(Entry entry, MValue value, MValue carriedError) {
        MValue gap = entry.value().minus(value);
        return entry.isNumber()
                && !entry.exact()
                && decimals.isPresent()
                && within(gap.m(), carriedError.m())
                && within(gap.constant(), carriedError.constant())
                && carriedError
                                .constant()
                                .abs()
                                .compareTo(
                                        value.constant().abs().max(Rational.ONE).times(LARGEST_DRIFT))
                        <= 0;
    }

    /** Whether the entry has more decimal places than required, in which case the last ones may well be off. */
    public boolean hasSparePlaces(Entry entry) {
        return decimals.isPresent() && entry.value().constant().places() > decimals.getAsInt();
    }

    private boolean within(Rational gap, Rational carriedError) {
        Rational unit = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(decimals.orElseThrow()));
        return gap.abs().compareTo(unit.plus(carriedError.abs())) < 0;
    }
}
