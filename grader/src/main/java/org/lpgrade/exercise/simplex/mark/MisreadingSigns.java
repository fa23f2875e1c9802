package org.lpgrade.exercise.simplex.mark;

import java.util.List;
import java.util.Objects;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.exercise.simplex.work.ObjectiveRow;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.sheet.number.Likeness;

/** Signs that we have misread a tableau, rather than that the student has miscalculated it. */
final class MisreadingSigns {
    private static final int COST_REACH = 4;

    private MisreadingSigns() {}

    /** A tableau without estimates, or reduced costs (z − c), where they are needed to choose the next move. */
    static boolean lacksEstimates(MarkedTableau marked) {
        Tableau own = marked.own().meant();
        boolean preparing = !Moves.negativeRows(own).isEmpty()
                || Lists.any(
                        own.basis(),
                        variable -> own.columns().get(variable).isArtificial()
                                && !marked.body().frame().shows(variable));
        return !marked.written().hasEstimates() && !preparing;
    }

    /**
     * Whether an objective row is so wrong that it may be another problem's. It is not if the right costs stand above
     * it.
     */
    static boolean showsOtherObjective(MarkedTableau marked) {
        int mostly = Math.max(2, (marked.body().computedColumns() + 1) / 2);
        return Lists.any(
                        marked.written().estimates(),
                        row -> mostly <= Lists.count(marked.findings(), finding -> isUnexplained(finding, row)))
                && !hasCostsAbove(marked);
    }

    private static boolean isUnexplained(Finding finding, ObjectiveRow row) {
        return finding.code() == Code.WRONG_CELL
                && (finding.cause() == null || finding.cause() == Cause.MISCOPIED)
                && !String.valueOf(finding.found()).startsWith("#")
                && Objects.requireNonNull(finding.place()).range().first().row()
                        == row.line().row();
    }

    private static boolean hasCostsAbove(MarkedTableau marked) {
        Body body = marked.body();
        Frame frame = body.frame();
        Tableau own = marked.own().meant();
        List<Integer> slots = Lists.indices(
                frame.rhsSlot(), slot -> own.columns().get(frame.variable(slot)).isStructural());
        int top = body.page().indexOf(body.range().first().row());
        return Lists.any(
                body.page().lines().subList(Math.max(0, top - COST_REACH), top),
                line -> Lists.any(
                        List.of(1, -1),
                        sign -> Lists.all(
                                slots,
                                slot -> Likeness.isNear(
                                        line.at(frame.column(slot)),
                                        own.costs().get(frame.variable(slot)).times(sign)))));
    }
}
