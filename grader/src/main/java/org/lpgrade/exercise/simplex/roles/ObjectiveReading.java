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
 * @param offset the distance in sheet rows from the constraint rows: 1 is just below them, -1 just above
 * @param sign 1 for z − c and -1 for c − z; 0 while unknown, because the rows so far were all zeros or scaled
 * @param valueSign 1 where the objective's value has the row's own sign, -1 the other; 0 while none has been seen
 * @param numbers by slot, the estimates, or reduced costs (z − c), that the student goes on with
 * @param value the objective's value that the student goes on with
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

    /** The tableau with this row's estimates put in, so that a slip among them carries into the next tableau. */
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
