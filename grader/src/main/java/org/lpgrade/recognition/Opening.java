package org.lpgrade.recognition;

import java.util.Comparator;
import java.util.List;

/**
 * A block that is a problem's first tableau.
 *
 * @param slips how many of its cells are miscopied
 * @param likeness how well the lines beside it show the problem's objective
 * @param side 1 when those lines are below the block, -1 when above
 * @param order the constraint that each row holds
 */
record Opening(Truth truth, Block block, int slips, int likeness, int side, List<Integer> order) {
    private static final int CERTAIN_CELLS = 12;

    /** Of two openings in one place, the one that accounts for more cells is the right one. */
    static final Comparator<Opening> BEST_FIRST =
            Comparator.comparingInt(Opening::weight).reversed();

    /** A small problem's few numbers also turn up by chance, inside other work. A larger one's, with its objective, do not. */
    boolean isCertain() {
        int cells = block.height() * block.frame().size();
        return cells + likeness - 4 * slips >= CERTAIN_CELLS;
    }

    int weight() {
        return block.height() * block.frame().size()
                - 3 * slips
                + Math.min(likeness, block.frame().size());
    }
}
