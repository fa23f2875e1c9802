package org.lpgrade.exercise.simplex.mark;

import java.util.List;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.lp.solver.PivotRule;
import org.lpgrade.math.Rational;

/**
 * How much of a solution unfinished work covers. It counts the pivots still needed, not those made, so a detour earns
 * nothing: with 3 needed from the first tableau and 1 from the last, the progress is 2/3.
 */
final class Progress {
    private static final int DANTZIG_STEPS = 12;
    private static final int MOST_STEPS = 100;

    private Progress() {}

    static Rational of(MarkedTableau first, MarkedTableau last) {
        int left = Math.max(1, stepsLeft(last));
        int whole = stepsLeft(first) + (stepsLeft(last) == 0 ? 1 : 0);
        return left >= whole ? Rational.ZERO : Rational.of(whole - left, whole);
    }

    private static int stepsLeft(MarkedTableau marked) {
        Tableau tableau = marked.truth().orElse(marked.own().meant());
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            tableau = MoveObjectives.withoutSpentArtificials(tableau, variable -> false);
            if (Moves.proves(tableau).isPresent()) {
                return steps;
            }
            PivotRule rule = steps < DANTZIG_STEPS ? PivotRule.DANTZIG : PivotRule.BLAND;
            List<Pivot> moves = Moves.negativeRows(tableau).isEmpty() ? rule.primal(tableau) : rule.dual(tableau);
            if (moves.isEmpty()) {
                break;
            }
            tableau = tableau.pivot(moves.get(0));
        }
        return MOST_STEPS;
    }
}
