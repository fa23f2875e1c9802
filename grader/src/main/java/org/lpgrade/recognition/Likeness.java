package org.lpgrade.recognition;

import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;

/** Whether a cell looks like a number. This is looser than marking: it only has to tell where the tableaux are. */
final class Likeness {
    private static final Rational SHARE = Rational.of(1, 50);

    private Likeness() {}

    /** The number itself, or for one like 1/3 a decimal close to it. An empty cell is zero. */
    static boolean isCopy(Entry entry, Rational number) {
        if (!entry.isNumber()) {
            return entry.isBlank() && number.isZero();
        }
        return number.places() < 0
                ? isNear(entry, MValue.of(number))
                : entry.readings().contains(MValue.of(number));
    }

    /** Within a fiftieth, or two per cent, when the entry may be a rounded value. */
    static boolean isNear(Entry entry, MValue number) {
        MValue written = entry.value();
        if (!entry.isNumber() || written.equals(number)) {
            return entry.isNumber();
        }
        return (!entry.exact() && isNear(written.constant(), number.constant()) && isNear(written.m(), number.m()))
                || (entry.readings().size() > 1 && entry.readings().contains(number));
    }

    static boolean isNear(Rational written, Rational number) {
        if (written.equals(number)) {
            return true;
        }
        return !(written.isWhole() && number.isWhole())
                && written.signum() * number.signum() >= 0
                && written.minus(number)
                                .abs()
                                .compareTo(number.abs().max(Rational.ONE).times(SHARE))
                        <= 0;
    }
}
