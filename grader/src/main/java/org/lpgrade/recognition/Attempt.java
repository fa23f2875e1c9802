package org.lpgrade.recognition;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lpgrade.model.Lists;

/**
 * One try at a problem, from its first tableau on.
 *
 * @param tableaux in the order of the work, copies and half-done steps included
 * @param order the constraint that each row of the first tableau holds
 * @param unread finds a block of numbers further on that might be the next tableau, but fits nothing
 */
public record Attempt(
        Truth truth,
        List<WrittenTableau> tableaux,
        List<Integer> order,
        StatedAnswer answer,
        Supplier<Optional<Spot>> unread) {

    /** A table of the problem's data, or a Solver model, looks like a condensed first tableau with nothing after it.
     * It has signs of relation, or lacks the objective's value in its corner. */
    public boolean isBareModel() {
        WrittenTableau first = tableaux.get(0);
        Block block = first.block();
        Frame frame = block.frame();
        if (Lists.any(tableaux, tableau -> !tableau.block().hasBasisOf(block))
                || Lists.any(
                        frame.variables(),
                        v -> v != Frame.RHS && !truth.variable(v).isStructural())) {
            return false;
        }
        return block.hasRelationSigns()
                || Lists.none(
                        first.estimates(),
                        row -> first.entry(row, frame.rhsSlot()).isNumber());
    }
}
