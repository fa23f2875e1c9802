package org.lpgrade.exercise.simplex.roles;

import java.util.ArrayList;
import java.util.List;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.exercise.simplex.work.ObjectiveRow;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;

/**
 * One way to read a line as an objective row. The next tableau's rows are expected to be written in the same way.
 *
 * @param offset counts rows of the sheet from the constraint rows, negative above them
 * @param sign that of the row's factor; 0 while only zeros or multiples have been seen
 * @param valueSign 1 where the objective's value has the row's own sign, -1 the other; 0 while none has been seen
 * @param numbers by slot, the estimates that the student goes on with, and {@code value} likewise
 */
public record ObjectiveReading(
        ObjectiveRow row,
        int offset,
        String caption,
        int sign,
        int valueSign,
        Tally tally,
        List<MValue> numbers,
        MValue value) {
    public ObjectiveRow.Role role() {
        return row.role();
    }

    /** A tableau with the estimates that this row shows, from which row operations carry a slip on. */
    Tableau writtenInto(Tableau own, Frame frame) {
        if (row.kind() != ObjectiveRow.Kind.ESTIMATES) {
            return own;
        }
        List<MValue> estimates = new ArrayList<>(own.estimates());
        for (int slot = 0; slot < frame.rhsSlot(); slot++) {
            int variable = frame.variable(slot);
            estimates.set(variable, row.form().merge(numbers.get(slot).over(row.factor()), estimates.get(variable)));
        }
        MValue merged = row.form().merge(row.plain(value, Frame.RHS), own.value());
        return new Tableau(
                own.sense(), own.columns(), own.costs(), own.basis(), own.rows(), own.rhs(), estimates, merged);
    }
}
