package org.lpgrade.sheet.number;

import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * How closely a cell matches a number, from best to worst. This is looser than marking: it only has to find the
 * tableaux.
 */
public enum Likeness {
    SAME,
    /** Within 1% of the number; or within both 0.01 and 25% of it, which suits small numbers. */
    ROUNDED,
    /** Within 1/30, absolute or relative. Accumulated rounding could explain that, so it proves nothing either way. */
    FAINT,
    UNLIKE;

    private static final int PARTS = 30;

    /** An empty cell is a zero. */
    public static Likeness of(Entry entry, MValue number) {
        MValue written = entry.value();
        if (!entry.isNumber()) {
            return entry.isBlank() && number.isZero() ? SAME : UNLIKE;
        }
        if (written.equals(number)
                || (entry.readings().size() > 1 && entry.readings().contains(number))) {
            return SAME;
        }
        if (entry.exact()) {
            return UNLIKE;
        }
        Likeness constant = of(written.constant(), number.constant());
        Likeness penalty = constant == UNLIKE ? UNLIKE : of(written.m(), number.m());
        return constant.compareTo(penalty) > 0 ? constant : penalty;
    }

    private static Likeness of(Rational written, Rational number) {
        if (written.equals(number)) {
            return SAME;
        }
        if (written.isWhole() && number.isWhole()) {
            return UNLIKE;
        }
        if (!written.isWithinPartOf(number, PARTS) && !written.isWithinUnitPart(number, PARTS)) {
            return UNLIKE;
        }
        return written.isWithinPartOf(number, 100)
                        || (written.isWithinUnitPart(number, 100) && written.isWithinPartOf(number, 4))
                ? ROUNDED
                : FAINT;
    }

    public static boolean isNear(Entry entry, MValue number) {
        return of(entry, number) != UNLIKE;
    }

    /** Whether the cell has the number with the other sign. */
    public static boolean isNegated(Entry entry, MValue number) {
        return entry.value().signum() * number.signum() < 0 && isNear(entry, number.negate());
    }

    public static boolean isNear(Entry entry, Rational number) {
        return isNear(entry, MValue.of(number));
    }
}
