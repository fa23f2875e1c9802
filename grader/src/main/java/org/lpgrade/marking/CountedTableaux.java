package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lpgrade.model.Lists;
import org.lpgrade.recognition.Attempt;
import org.lpgrade.recognition.EstimateRow;
import org.lpgrade.recognition.WrittenTableau;
import org.lpgrade.workbook.Deadline;

/** Marks an attempt's tableaux in order. Of neighbouring blocks with one basis the best counts, once. */
final class CountedTableaux {
    /** A half-done step lacks estimates or has wrong rows; of equally good blocks the first counts. */
    private static final Comparator<MarkedTableau> BEST_FIRST = Comparator.<MarkedTableau, Boolean>comparing(
                    marked -> !marked.written().hasEstimates())
            .thenComparingLong(marked -> Lists.count(
                    marked.findings(),
                    finding -> finding.severity() == Severity.ERROR || finding.code() == Code.BLANK_CELL))
            .thenComparing(
                    marked -> Lists.any(marked.written().estimates(), row -> row.kind() == EstimateRow.Kind.UNPRICED))
            .thenComparingInt(marked -> marked.findings().size());

    private CountedTableaux() {}

    static List<MarkedTableau> of(Attempt attempt, CellJudge judge, Deadline deadline) {
        TableauMarker marker = new TableauMarker(attempt.truth(), judge);
        List<List<WrittenTableau>> groups = groups(attempt.tableaux());
        List<MarkedTableau> counted = new ArrayList<>();
        for (List<WrittenTableau> copies : groups) {
            deadline.check();
            MarkedTableau previous = counted.isEmpty() ? null : counted.get(counted.size() - 1);
            boolean isLast = copies.equals(groups.get(groups.size() - 1));
            copies.stream()
                    .flatMap(copy -> marker.mark(copy, previous, isLast).stream())
                    .min(BEST_FIRST)
                    .ifPresent(counted::add);
        }
        return counted;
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
                    || !tableau.block().hasBasisOf(copies.get(0).block())) {
                copies = new ArrayList<>();
                groups.add(copies);
            }
            copies.add(tableau);
        }
        return groups;
    }
}
