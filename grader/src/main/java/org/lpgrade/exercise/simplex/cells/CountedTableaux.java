package org.lpgrade.exercise.simplex.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.exercise.simplex.work.ObjectiveRow;
import org.lpgrade.exercise.simplex.work.WrittenTableau;

/**
 * Marks an attempt's tableaux in order. Of neighbouring tables with one basis only one counts: the one that leaves the
 * fewest faults in the whole work, since the next tableau may follow from any of them.
 */
public final class CountedTableaux {
    private static final int MOST_ALIVE = 3;

    /**
     * Prefers complete tables, since a half-done step lacks its estimates, or reduced costs (z − c), or has wrong rows.
     * With equally many errors it prefers the earlier one, so that a slip is blamed where it first shows.
     */
    private static final Comparator<Counted> BEST_FIRST = Comparator.comparingInt(Counted::incomplete)
            .thenComparingInt(Counted::errors)
            .thenComparingLong(Counted::rightAtFirst)
            .thenComparingInt(Counted::unpriced)
            .thenComparingInt(Counted::findings);

    /** One choice of tables so far, with the sums that it is judged by. */
    private record Counted(List<MarkedTableau> tableaux, int incomplete, int errors, int unpriced, int findings) {
        @Nullable
        MarkedTableau last() {
            return tableaux.isEmpty() ? null : tableaux.get(tableaux.size() - 1);
        }

        long rightAtFirst() {
            return tableaux.stream()
                    .takeWhile(marked -> Lists.none(marked.findings(), finding -> finding.severity() == Severity.ERROR))
                    .count();
        }

        Counted plus(MarkedTableau marked) {
            return new Counted(
                    Lists.concat(tableaux, List.of(marked)),
                    incomplete + (marked.written().hasEstimates() ? 0 : 1),
                    errors
                            + Lists.count(
                                    marked.findings(),
                                    finding ->
                                            finding.severity() == Severity.ERROR || finding.code() == Code.BLANK_CELL),
                    unpriced
                            + Lists.count(
                                    marked.written().estimates(), row -> row.kind() == ObjectiveRow.Kind.UNPRICED),
                    findings + marked.findings().size());
        }
    }

    private CountedTableaux() {}

    public static List<MarkedTableau> of(Attempt attempt, CellJudge judge) {
        TableauMarker marker = new TableauMarker(attempt.truth(), judge);
        List<List<WrittenTableau>> groups = groups(attempt.tableaux());
        if (!Lists.all(groups.get(0), attempt::isData)) {
            groups.get(0).removeIf(attempt::isData);
        }
        List<Counted> alive = List.of(new Counted(List.of(), 0, 0, 0, 0));
        for (int k = 0; k < groups.size(); k++) {
            List<Counted> longer = new ArrayList<>();
            for (Counted counted : alive) {
                for (WrittenTableau copy : groups.get(k)) {
                    marker.mark(copy, counted.last(), k == groups.size() - 1)
                            .map(counted::plus)
                            .ifPresent(longer::add);
                }
            }
            alive = longer.isEmpty() ? alive : best(longer);
        }
        return alive.get(0).tableaux();
    }

    /** The best few choices, keeping just one of those whose last tableaux have the same numbers. */
    private static List<Counted> best(List<Counted> choices) {
        choices.sort(BEST_FIRST);
        List<Counted> best = new ArrayList<>();
        for (Counted choice : choices) {
            OwnTableau own = Objects.requireNonNull(choice.last()).own();
            if (best.size() < MOST_ALIVE
                    && Lists.none(
                            best,
                            other -> Objects.requireNonNull(other.last()).own().equals(own))) {
                best.add(choice);
            }
        }
        return best;
    }

    private static List<List<WrittenTableau>> groups(List<WrittenTableau> tableaux) {
        boolean hasPhases = tableaux.get(0).hasPenaltyRow() || Lists.any(tableaux, WrittenTableau::isPhaseOne);
        List<List<WrittenTableau>> groups = new ArrayList<>();
        List<WrittenTableau> copies = List.of();
        for (WrittenTableau tableau : tableaux) {
            boolean startsPhaseTwo = hasPhases
                    && tableau.hasEstimates()
                    && !tableau.hasPenaltyRow()
                    && Lists.any(copies, WrittenTableau::hasPenaltyRow);
            if (copies.isEmpty()
                    || startsPhaseTwo
                    || !tableau.body().hasBasisOf(copies.get(0).body())) {
                copies = new ArrayList<>();
                groups.add(copies);
            }
            copies.add(tableau);
        }
        return groups;
    }
}
