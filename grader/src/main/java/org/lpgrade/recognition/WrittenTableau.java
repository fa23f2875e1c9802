package org.lpgrade.recognition;

import java.util.List;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.workbook.Range;

/** One tableau of a student's: its constraint rows, its rows of estimates and what stands around them. */
public record WrittenTableau(Block block, List<EstimateRow> estimates, Margins margins) {
    public Page page() {
        return block.page();
    }

    public Entry entry(EstimateRow row, int slot) {
        return row.line().at(block.frame().column(slot));
    }

    /** All of it, labels included. */
    public Range range() {
        Range range = block.range();
        for (EstimateRow row : estimates) {
            range = range.including(entry(row, 0).address());
        }
        return margins.around(range);
    }

    /** Whether its estimates take the artificial variables' penalty into account. */
    public boolean showsPenalty() {
        return Lists.any(estimates, row -> row.projection().showsM());
    }

    /** A row of z_j alone is not enough to choose a move by. */
    public boolean hasEstimates() {
        return Lists.any(estimates, row -> row.kind() != EstimateRow.Kind.Z);
    }

    /** Whether phase 1's objective, or the multiple of M, has a row of its own. */
    public boolean hasPenaltyRow() {
        return Lists.any(estimates, row -> !row.projection().showsConstant());
    }

    /** Whether its only objective is the sum of the artificial variables. */
    public boolean isPhaseOne() {
        return !estimates.isEmpty()
                && Lists.none(estimates, row -> row.projection().showsConstant());
    }

    /** The student's name for a variable, from the header or the row labels. */
    public Optional<String> nameOf(int variable) {
        int slot = block.frame().slotOf(variable);
        int row = block.basis().indexOf(variable);
        if (slot >= 0
                && !margins.header().isEmpty()
                && Names.isVariable(margins.header().get(slot).text())) {
            return Optional.of(withoutMinus(margins.header().get(slot).text()));
        }
        return row >= 0 && row < margins.labels().size() ? Optional.of(labelOf(row)) : Optional.empty();
    }

    private static String withoutMinus(String name) {
        return name.startsWith("-") || name.startsWith("−") ? name.substring(1).stripLeading() : name;
    }

    public String labelOf(int row) {
        Entry label = margins.labels().get(row);
        return label.label().isEmpty() ? label.text() : label.label();
    }
}
