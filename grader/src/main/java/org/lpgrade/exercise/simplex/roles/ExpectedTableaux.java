package org.lpgrade.exercise.simplex.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.work.ExactTableaux;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;

/**
 * What a table should hold if it has a certain basis. Every tableau here has its rows in that basis's order.
 *
 * @param tableaux the true one, and those that follow from the student's own numbers; none for an impossible basis
 * @param isFirst whether it starts the work
 * @param isPivot whether its basis differs from the one before
 * @param stale the student's tableau before the latest pivot; a half-done step still has some of its rows
 */
record ExpectedTableaux(
        List<Integer> basis,
        List<Tableau> tableaux,
        boolean isFirst,
        boolean isPivot,
        @Nullable Tableau stale) {
    static ExpectedTableaux first(ExactTableaux exact, List<Integer> basis) {
        return new ExpectedTableaux(basis, exact.of(basis).stream().toList(), true, false, null);
    }

    static ExpectedTableaux after(PathStep last, List<Integer> basis) {
        List<Tableau> tableaux = new ArrayList<>(2);
        if (Lists.distinct(basis).size() == basis.size()) {
            last.exact().of(basis).ifPresent(tableaux::add);
            for (PathStep source : last.sources(basis)) {
                if (!source.isOnTrack()) {
                    source.own()
                            .rebased(basis)
                            .filter(own -> !tableaux.contains(own))
                            .ifPresent(tableaux::add);
                }
            }
        }
        boolean isPivot = !last.body().basis().containsAll(basis);
        PathStep before = isPivot ? last : last.beforePivot();
        return new ExpectedTableaux(basis, tableaux, false, isPivot, before == null ? null : before.own());
    }

    boolean isPossible() {
        return !tableaux.isEmpty();
    }

    /** The tableau that follows most closely from the student's own numbers. */
    Tableau likeliest() {
        return tableaux.get(tableaux.size() - 1);
    }

    /**
     * Which row of an earlier tableau became the given row: that of the same variable, or else of the one that left.
     */
    int rowIn(Tableau earlier, int row) {
        int same = earlier.basis().indexOf(basis.get(row));
        for (int other = 0; same < 0; other++) {
            same = basis.contains(earlier.basis().get(other)) ? -1 : other;
        }
        return same;
    }

    /** The pivot that leads here from the stale tableau, if one does. */
    Optional<Pivot> pivot() {
        Tableau before = stale;
        if (before == null) {
            return Optional.empty();
        }
        List<Integer> rows = Lists.indices(basis.size(), row -> !before.basis().contains(basis.get(row)));
        return rows.size() == 1
                ? Optional.of(new Pivot(rowIn(before, rows.get(0)), basis.get(rows.get(0))))
                : Optional.empty();
    }
}
