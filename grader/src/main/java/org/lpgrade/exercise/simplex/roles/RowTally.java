package org.lpgrade.exercise.simplex.roles;

import org.jspecify.annotations.Nullable;
import org.lpgrade.math.MValue;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.number.Likeness;

/** Scores the cells of one row, be it a constraint or an objective, into a {@link Tally}. */
final class RowTally {
    private final boolean copied;
    private final boolean keepsRounding;
    private int evidence;
    private int support;
    private int faults;

    /**
     * @param copied whether the row is copied from the problem, so that each wrong cell is a slip of its own
     * @param keepsRounding whether to go on with 0.33 as written and not with 1/3. That tracks rounding errors, but is
     *     slower
     */
    RowTally(boolean copied, boolean keepsRounding) {
        this.keepsRounding = keepsRounding;
        this.copied = copied;
    }

    /**
     * Compares a cell with each number that it may rightly be, and returns the one that the student goes on with.
     *
     * @param expected the true number first, and last the one that follows most closely from their own
     * @param stale what the cell holds if it was not updated
     * @param given whether any tableau would have this number here, as in a unit column
     */
    MValue add(Entry entry, MValue[] expected, @Nullable MValue stale, boolean given) {
        Likeness best = Likeness.UNLIKE;
        MValue number = expected[expected.length - 1];
        for (int k = 0; k < expected.length && best != Likeness.SAME; k++) {
            Likeness likeness = Likeness.of(entry, expected[k]);
            if (likeness.compareTo(best) < 0) {
                best = likeness;
                number = expected[k];
            }
        }
        if (best == Likeness.UNLIKE) {
            // Further wrong cells of a row cost little, as one wrong multiplier explains them all. It does not explain
            // text or a flipped sign, so those count in full.
            boolean alone = entry.kind() == Entry.Kind.TEXT || Likeness.isNegated(entry, number);
            boolean known = alone || !entry.isNumber() || (stale != null && Likeness.isNear(entry, stale));
            faults += faults > 0 && !alone && !(copied && !given)
                    ? Weights.FURTHER_SLIP
                    : known ? Weights.KNOWN_SLIP : Weights.SLIP;
            return entry.isNumber() ? entry.value() : number;
        }
        if (best == Likeness.FAINT) {
            support -= Weights.ROUNDING;
        } else if (!entry.isBlank()) {
            // An unchanged number where the true value is 0 is weak evidence: it may be a cost written above every
            // tableau.
            if (given || number.isZero() || (number.equals(stale) && expected[0].isZero())) {
                support += Weights.GIVEN;
            } else {
                evidence += Weights.worth(number) - (best == Likeness.SAME ? 0 : Weights.ROUNDING);
            }
        }
        return keepsRounding && best != Likeness.SAME ? entry.value() : number;
    }

    RowTally copy() {
        RowTally copy = new RowTally(copied, keepsRounding);
        copy.evidence = evidence;
        copy.support = support;
        copy.faults = faults;
        return copy;
    }

    Tally total() {
        return new Tally(evidence, support, faults, 0);
    }
}
