package org.lpgrade.samples;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;
import org.lpgrade.input.Content;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/** How a student enters a number. */
public enum Typing {
    /** What a formula leaves in the cell. */
    COMPUTED,
    FRACTIONS,
    MIXED_NUMBERS,
    ROUNDED,
    DECIMAL_COMMAS,
    /** Fractions, of which a Russian spreadsheet turns into dates all that it can. */
    DATES;

    Content enter(MValue value) {
        Rational number = value.constant();
        if (value.hasM() && this == ROUNDED) {
            return new Content.Text(decimal(value));
        }
        if (value.hasM()) {
            return new Content.Text(this == DECIMAL_COMMAS ? value.toString().replace('M', 'М') : value.toString());
        }
        if (number.isWhole() || this == COMPUTED) {
            return new Content.Numeric(number.toDouble());
        }
        return switch (this) {
            case MIXED_NUMBERS -> new Content.Text(mixed(number));
            case ROUNDED -> new Content.Numeric(number.toDecimal(3).doubleValue());
            case DECIMAL_COMMAS ->
                new Content.Text(" "
                        + number.toDecimal(4).toPlainString().replace('.', ',').replace('-', '−'));
            case DATES -> date(number).orElse(new Content.Text(number.toString()));
            default -> new Content.Text(number.toString());
        };
    }

    static String decimal(MValue value) {
        String constant = value.constant().toDecimal(3).toPlainString();
        return value.hasM()
                ? value.m().toDecimal(3).toPlainString() + (constant.startsWith("-") ? "M" : "M+") + constant
                : constant;
    }

    private static String mixed(Rational number) {
        Rational whole = number.round(0, RoundingMode.DOWN);
        return whole.isZero()
                ? number.toString()
                : whole + " " + number.minus(whole).abs();
    }

    private static Optional<Content> date(Rational number) {
        boolean possible = number.signum() > 0
                && number.numerator().compareTo(BigInteger.valueOf(28)) <= 0
                && number.denominator().compareTo(BigInteger.valueOf(12)) <= 0;
        return possible
                ? Optional.of(new Content.Date(LocalDate.of(
                        2026,
                        number.denominator().intValue(),
                        number.numerator().intValue())))
                : Optional.empty();
    }
}
