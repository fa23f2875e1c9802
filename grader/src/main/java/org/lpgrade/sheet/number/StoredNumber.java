package org.lpgrade.sheet.number;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lpgrade.math.Rational;

/** Turns a spreadsheet's double into the number that was meant. This is the only place where the two meet. */
final class StoredNumber {
    /** A formula that should give 0 leaves about 1e-16 times its largest operand. */
    private static final double NOISE = 1e-11;

    private static final double RELATIVE_NOISE = 1e-13;
    private static final long LARGEST_DENOMINATOR = 200_000;
    private static final MathContext TRUSTED_DIGITS = new MathContext(13);

    private StoredNumber() {}

    /** The simplest fraction within the noise of binary arithmetic; failing that, the double to 13 digits. */
    static Rational meaning(double stored) {
        double size = Math.abs(stored);
        if (size < 1e12) {
            long numerator = 1;
            long denominator = 0;
            long earlierNumerator = 0;
            long earlierDenominator = 1;
            // Each convergent of the continued fraction is the best approximation for its denominator.
            for (double rest = size; rest < 1e12 && denominator <= LARGEST_DENOMINATOR; rest = 1 / (rest % 1)) {
                long whole = (long) rest;
                long nextNumerator = whole * numerator + earlierNumerator;
                long nextDenominator = whole * denominator + earlierDenominator;
                earlierNumerator = numerator;
                earlierDenominator = denominator;
                numerator = nextNumerator;
                denominator = nextDenominator;
                double allowed =
                        denominator == 1 ? Math.max(NOISE, size * RELATIVE_NOISE) : Math.max(1, size) * RELATIVE_NOISE;
                if (denominator <= LARGEST_DENOMINATOR
                        && Math.abs(size - (double) numerator / denominator) <= allowed) {
                    return Rational.of(stored < 0 ? -numerator : numerator, denominator);
                }
            }
        }
        return Rational.of(new BigDecimal(stored, TRUSTED_DIGITS));
    }
}
