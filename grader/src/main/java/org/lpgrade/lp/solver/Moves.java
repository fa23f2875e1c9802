package org.lpgrade.lp.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * Every legal move from a tableau, and what its estimates, or reduced costs (z − c), and its b prove. {@link PivotRule}
 * picks among the moves.
 */
public final class Moves {
    private Moves() {}

    /** How fast the objective improves as this column enters; positive for an improving column. */
    public static MValue gain(Tableau tableau, int column) {
        return tableau.estimates().get(column).times(-tableau.sense().sign());
    }

    public static List<Integer> improvingColumns(Tableau tableau) {
        return Lists.indices(
                tableau.width(),
                j -> gain(tableau, j).signum() > 0 && !tableau.basis().contains(j));
    }

    /** The ratio b_i / a_ij, which exists only for a positive entry. */
    public static Optional<Rational> ratio(Tableau tableau, int row, int column) {
        Rational entry = tableau.at(row, column);
        return entry.signum() > 0 ? Optional.of(tableau.rhs().get(row).over(entry)) : Optional.empty();
    }

    /** The rows that tie for the least ratio; none when the column has no positive entry. */
    public static List<Integer> leavingRows(Tableau tableau, int column) {
        return least(tableau.height(), i -> ratio(tableau, i, column));
    }

    public static List<Pivot> primal(Tableau tableau) {
        return improvingColumns(tableau).stream()
                .flatMap(j -> leavingRows(tableau, j).stream().map(i -> new Pivot(i, j)))
                .toList();
    }

    public static List<Integer> negativeRows(Tableau tableau) {
        return Lists.indices(tableau.height(), i -> tableau.rhs().get(i).signum() < 0);
    }

    /** The dual simplex's ratio |Δ_j / a_ij|, which exists only for a negative entry. */
    public static Optional<MValue> dualRatio(Tableau tableau, int row, int column) {
        Rational entry = tableau.at(row, column);
        if (entry.signum() >= 0) {
            return Optional.empty();
        }
        MValue ratio = tableau.estimates().get(column).over(entry);
        return Optional.of(ratio.times(ratio.signum()));
    }

    /** The columns that tie for the least dual ratio; none when the row has no negative entry. */
    public static List<Integer> enteringColumns(Tableau tableau, int row) {
        return least(tableau.width(), j -> dualRatio(tableau, row, j));
    }

    public static List<Pivot> dual(Tableau tableau) {
        return negativeRows(tableau).stream()
                .flatMap(i -> enteringColumns(tableau, i).stream().map(j -> new Pivot(i, j)))
                .toList();
    }

    public static List<Integer> positiveArtificialRows(Tableau tableau) {
        return Lists.indices(
                tableau.height(),
                i -> tableau.basic(i).isArtificial() && tableau.rhs().get(i).signum() > 0);
    }

    /** What a tableau under the problem's own objective proves, if anything. */
    public static Optional<Status> proves(Tableau tableau) {
        if (!negativeRows(tableau).isEmpty()) {
            return hopelessRow(tableau).map(row -> Status.INFEASIBLE);
        }
        if (!positiveArtificialRows(tableau).isEmpty()) {
            return canLowerArtificials(tableau) ? Optional.empty() : Optional.of(Status.INFEASIBLE);
        }
        if (improvingColumns(tableau).isEmpty()) {
            return Optional.of(Status.OPTIMAL);
        }
        return rayColumn(tableau).map(column -> Status.UNBOUNDED);
    }

    /** An improving column with no positive entry. It proves nothing while an artificial is positive. */
    public static Optional<Integer> rayColumn(Tableau tableau) {
        return improvingColumns(tableau).stream()
                .filter(j -> leavingRows(tableau, j).isEmpty())
                .findFirst();
    }

    /** A row with negative b and no negative entry, which no non-negative point satisfies. */
    public static Optional<Integer> hopelessRow(Tableau tableau) {
        return negativeRows(tableau).stream()
                .filter(i -> enteringColumns(tableau, i).isEmpty())
                .findFirst();
    }

    private static boolean canLowerArtificials(Tableau tableau) {
        return improvingColumns(StandardForm.phaseOne(tableau)).stream()
                .anyMatch(j -> !tableau.columns().get(j).isArtificial());
    }

    private static <T extends Comparable<T>> List<Integer> least(int count, IntFunction<Optional<T>> ratio) {
        List<Integer> tied = new ArrayList<>();
        T least = null;
        for (int k = 0; k < count; k++) {
            T next = ratio.apply(k).orElse(null);
            if (next != null && (least == null || next.compareTo(least) < 0)) {
                least = next;
                tied.clear();
            }
            if (next != null && next.equals(least)) {
                tied.add(k);
            }
        }
        return List.copyOf(tied);
    }
}
