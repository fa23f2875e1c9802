package org.lpgrade.exercise.simplex.cells;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Precision;
import org.lpgrade.math.MValue;
import org.lpgrade.sheet.number.Entry;

/** A known mistake, and the number that it gives. */
record KnownSlip(Cause cause, MValue value) {
    /** The first slip that gives exactly the student's number; null when none does. */
    static @Nullable Cause explaining(Entry entry, MValue right, List<KnownSlip> slips, Precision precision) {
        if (!right.isZero() && precision.fits(entry, right.negate())) {
            return Cause.SIGN;
        }
        Optional<Cause> known = slips.stream()
                .filter(slip -> precision.fits(entry, slip.value()))
                .map(KnownSlip::cause)
                .findFirst();
        boolean coarse = !entry.value().constant().isWhole() && new Precision(OptionalInt.of(0)).fits(entry, right);
        return known.orElse(coarse ? Cause.TOO_FEW_DECIMALS : null);
    }
}
