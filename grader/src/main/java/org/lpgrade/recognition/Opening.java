package org.lpgrade.recognition;

import java.util.Comparator;
import java.util.List;

/**
 * A block that is a problem's first tableau.
 *
 * @param slips how many of its cells are miscopied
 * @param likeness how well the lines beside it show the problem's objective
 * @param order the constraint that each row holds
 */
record Opening(Truth truth, Block block, int slips, int likeness, List<Integer> order) {
    /** Of two openings in one place, the one that accounts for more cells is the right one. */
    static final Comparator<Opening> BEST_FIRST =
            Comparator.comparingInt(Opening::weight).reversed();

    int weight() {
        return block.height() * block.frame().size() - 3 * slips + likeness;
    }
}
