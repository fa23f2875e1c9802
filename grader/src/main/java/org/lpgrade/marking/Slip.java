package org.lpgrade.marking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.MValue;
import org.lpgrade.sheet.number.Entry;

/** A known mistake, and the number that it gives. */
record Slip(Cause cause, MValue value) {
    /** The first slip that gives exactly the student's number; null when none does. */
    static @Nullable Cause explaining(Entry entry, MValue right, List<Slip> slips, Precision precision) {
        if (!right.isZero() && precision.fits(entry, right.negate())) {
            return Cause.SIGN;
        }
        Optional<Cause> known = slips.stream()
                .filter(slip -> precision.fits(entry, slip.value()))
                .map(Slip::cause)
                .findFirst();
        boolean coarse = !entry.value().constant().isWhole() && new Precision(OptionalInt.of(0)).fits(entry, right);
        return known.orElse(coarse ? Cause.TOO_FEW_DECIMALS : null);
    }
}
