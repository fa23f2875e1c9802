package org.lpgrade.exercise.simplex.mark;

import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Precision;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.cells.TableauNotes;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.math.MValue;
import org.lpgrade.sheet.number.Entry;

/** Notes wrong numbers in the ratio column. They cost nothing: a wrong choice of row is charged as a move. */
final class RatioJudge {
    private RatioJudge() {}

    static List<Finding> judge(MarkedTableau from, MarkedTableau to, Precision precision) {
        List<Integer> entered = to.body().enteredSince(from.body());
        List<Entry> ratios = entered.size() == 1 ? from.written().margins().ratios() : List.of();
        TableauNotes notes = new TableauNotes(from.written(), from.number());
        for (int row = 0; row < ratios.size(); row++) {
            int here = row;
            Entry entry = ratios.get(row);
            // Where no ratio exists, students write a dash, ∞, the negative quotient or an error: all are fine.
            List<MValue> right = from.readings().stream()
                    .flatMap(tableau -> Moves.ratio(tableau, here, entered.get(0)).stream())
                    .map(MValue::of)
                    .toList();
            if (entry.isNumber()
                    && !right.isEmpty()
                    && Lists.none(right, ratio -> precision.fitsLoosely(entry, ratio))) {
                notes.add(Finding.of(Code.WRONG_RATIO, Severity.NOTE), entry, right.get(0));
            }
        }
        return notes.findings();
    }
}
