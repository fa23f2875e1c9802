package org.lpgrade.exercise.simplex.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;

/**
 * A student's own numbers, from which their next tableau follows. They are kept twice, as in {@link OwnValue}, to tell
 * the effect of an earlier slip from that of rounding.
 */
public record OwnTableau(Tableau meant, Tableau written) {
    static OwnTableau exactly(Tableau tableau) {
        return new OwnTableau(tableau, tableau);
    }

    /** What these numbers lead to in another basis. */
    Optional<OwnTableau> rebased(List<Integer> basis) {
        Optional<Tableau> next = meant.rebased(basis);
        if (written.equals(meant)) {
            return next.map(OwnTableau::exactly);
        }
        Optional<Tableau> nextWritten = written.rebased(basis);
        return next.or(() -> nextWritten).map(tableau -> new OwnTableau(tableau, nextWritten.orElse(tableau)));
    }

    /** The cell in the row of a basic variable and the column of a variable or {@link Frame#RHS}. */
    OwnValue cell(int basic, int variable) {
        int row = meant.basis().indexOf(basic);
        return new OwnValue(MValue.of(Frame.cell(meant, row, variable)), MValue.of(Frame.cell(written, row, variable)));
    }

    OwnValue estimate(int variable) {
        return new OwnValue(Frame.estimate(meant, variable), Frame.estimate(written, variable));
    }

    /** c_B·a_j, from these numbers and the given costs. */
    OwnValue z(int variable, List<MValue> costs) {
        MValue meantSum = MValue.ZERO;
        MValue writtenSum = MValue.ZERO;
        for (int row = 0; row < meant.height(); row++) {
            MValue cost = costs.get(meant.basis().get(row));
            meantSum = meantSum.plus(cost.times(Frame.cell(meant, row, variable)));
            writtenSum = writtenSum.plus(cost.times(Frame.cell(written, row, variable)));
        }
        return new OwnValue(meantSum, writtenSum);
    }

    /** With other constraint rows, and the estimates, or reduced costs (z − c), computed afresh from them. */
    OwnTableau withBody(BiFunction<Integer, Integer, OwnValue> cell) {
        return new OwnTableau(
                body(meant, (row, variable) -> cell.apply(row, variable).meant()),
                body(written, (row, variable) -> cell.apply(row, variable).written()));
    }

    OwnTableau withEstimates(IntFunction<OwnValue> estimate) {
        return new OwnTableau(
                estimates(meant, variable -> estimate.apply(variable).meant()),
                estimates(written, variable -> estimate.apply(variable).written()));
    }

    private static Tableau body(Tableau like, BiFunction<Integer, Integer, MValue> cell) {
        return Tableau.of(
                like.sense(),
                like.columns(),
                like.costs(),
                like.basis(),
                Lists.tabulate(
                        like.height(),
                        row -> Lists.tabulate(
                                like.width(), j -> cell.apply(row, j).constant())),
                Lists.tabulate(like.height(), row -> cell.apply(row, Frame.RHS).constant()));
    }

    private static Tableau estimates(Tableau like, IntFunction<MValue> estimate) {
        return new Tableau(
                like.sense(),
                like.columns(),
                like.costs(),
                like.basis(),
                like.rows(),
                like.rhs(),
                Lists.tabulate(like.width(), estimate),
                estimate.apply(Frame.RHS));
    }
}
