package org.lpgrade.lp.solver;

import java.util.Comparator;
import java.util.List;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;

/** Narrows the legal moves. Each list is in order of preference; a student may break a tie either way. */
public enum PivotRule {
    /** The largest improvement, M part first; then the lowest index and the top row. */
    DANTZIG,
    /** The lowest index, for the entering and for the leaving variable. It cannot cycle. */
    BLAND;

    public List<Pivot> primal(Tableau tableau) {
        List<Pivot> legal = Moves.primal(tableau);
        return this == DANTZIG
                ? best(
                        legal,
                        Comparator.comparing(
                                pivot -> Moves.gain(tableau, pivot.column()).negate()))
                : byBasicIndex(tableau, best(legal, Comparator.comparingInt(Pivot::column)));
    }

    /** For the dual simplex the rule picks the row: the most negative b, or the lowest basic index. */
    public List<Pivot> dual(Tableau tableau) {
        List<Pivot> legal = Moves.dual(tableau);
        return this == DANTZIG
                ? best(legal, Comparator.comparing(pivot -> tableau.rhs().get(pivot.row())))
                : best(legal, Comparator.comparing(pivot -> tableau.basis().get(pivot.row())));
    }

    private static List<Pivot> best(List<Pivot> moves, Comparator<Pivot> order) {
        return moves.stream()
                .min(order)
                .map(first -> moves.stream()
                        .filter(move -> order.compare(move, first) == 0)
                        .toList())
                .orElse(List.of());
    }

    private static List<Pivot> byBasicIndex(Tableau tableau, List<Pivot> moves) {
        return moves.stream()
                .sorted(Comparator.comparing(pivot -> tableau.basis().get(pivot.row())))
                .toList();
    }
}
