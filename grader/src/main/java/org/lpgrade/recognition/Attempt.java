package org.lpgrade.recognition;

import java.util.List;
import java.util.Optional;

/**
 * One try at a problem, from its first tableau on.
 *
 * @param tableaux in the order of the work, copies and half-done steps included
 * @param order the constraint that each row of the first tableau holds
 * @param unread a block of numbers further on that might be the next tableau, but fits nothing
 */
public record Attempt(
        Truth truth, List<WrittenTableau> tableaux, List<Integer> order, StatedAnswer answer, Optional<Spot> unread) {

    /** A table of the problem's data, or a Solver model, looks like a condensed first tableau with nothing after it. */
    public boolean isBareModel() {
        Block first = tableaux.get(0).block();
        boolean noAddedColumns = first.frame().variables().stream()
                .allMatch(v -> v == Frame.RHS || truth.variable(v).isStructural());
        return noAddedColumns
                && tableaux.stream().allMatch(tableau -> tableau.block().hasBasisOf(first))
                && (!first.basis().stream().allMatch(first.frame()::shows)
                        || tableaux.get(0).estimates().isEmpty());
    }
}
