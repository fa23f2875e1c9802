package org.lpgrade.recognition;

import java.util.List;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;

/** Knows a column of the ratios b_i / a_ij, which stands just where one more variable's column could. */
final class Ratios {
    private Ratios() {}

    /** Whether a column of the sheet has every ratio for one of the block's other columns, by the numbers written there. */
    static boolean fill(Block block, int column) {
        Frame frame = block.frame();
        List<Entry> entries = block.column(column);
        for (int slot = 0; slot < frame.rhsSlot(); slot++) {
            if (frame.column(slot) < column && areFor(block, slot, entries)) {
                return true;
            }
        }
        return false;
    }

    private static boolean areFor(Block block, int slot, List<Entry> entries) {
        boolean telling = false;
        for (int row = 0; row < block.height(); row++) {
            Rational divisor = block.entry(row, slot)
                    .value()
                    .constant()
                    .times(block.frame().sign());
            if (divisor.signum() > 0) {
                MValue ratio = block.entry(row, block.frame().rhsSlot()).value().over(divisor);
                if (!Likeness.isNear(entries.get(row), ratio)) {
                    return false;
                }
                telling = true;
            }
        }
        return telling;
    }
}
