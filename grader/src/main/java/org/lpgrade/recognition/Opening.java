package org.lpgrade.recognition;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lpgrade.model.Lists;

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
    private static final int ODDITIES_PER_CELL = 3;
    private static final int OTHER_COLUMNS = 2;

    /** Of two openings in one place, the one that accounts for more cells is the right one. */
    static final Comparator<Opening> BEST_FIRST = Comparator.comparingInt(Opening::weight)
            .thenComparingInt(
                    opening -> opening.likeness - opening.block.frame().size())
            .reversed();

    /** A small problem's few numbers also turn up by chance, inside other work. A larger one's, with its objective, do not. */
    boolean isCertain() {
        int cells = block.height() * block.frame().size();
        return cells + (showsObjective() ? likeness : 0) - 4 * slips >= CERTAIN_CELLS;
    }

    Fit fit() {
        return Fit.asScaled(block, List.of(truth.of(block.basis()).orElseThrow()));
    }

    /** Whether the lines beside it show the estimates of all its columns. */
    boolean showsObjective() {
        return likeness >= block.frame().size() - 1;
    }

    /** The same of every row of estimates, where M has one of its own. */
    boolean showsWholeObjective() {
        int size = block.frame().size();
        return likeness > size ? likeness >= 2 * (size - 1) : showsObjective();
    }

    /** Whether it is a reading as good, or nearly, that starts on another line. */
    boolean rivals(Opening better) {
        return block.top() != better.block.top()
                && slips <= better.slips
                && better.weight() - weight()
                        <= ODDITIES_PER_CELL * block.frame().size();
    }

    /** The cells in rows that are captioned as an objective's, which tells against taking those rows for constraints. */
    int miscaptionedCells() {
        return block.objectiveRows() * block.frame().size();
    }

    int weight() {
        int cells = block.height() * block.frame().size()
                - 3 * slips
                - miscaptionedCells()
                + Math.min(likeness, block.frame().size());
        // Phase 1's row can be a constraint negated, so a window a line off may fit too. The plainer reading wins.
        int oddities = block.showsBasicColumns()
                        || order.equals(order.stream().sorted().toList())
                ? 0
                : 1;
        oddities += Lists.any(truth.form().rhs(), b -> b.signum() < 0) ? 1 : 0;
        oddities += truth.variable(block.frame().variable(0)).isArtificial() ? 1 : 0;
        int otherColumns =
                block.frame().right() - block.frame().left() + 1 - block.frame().size();
        return ODDITIES_PER_CELL * (cells - Math.max(0, otherColumns - OTHER_COLUMNS)) - oddities;
    }

    /** Among a tableau's own columns there may be costs and a z column, but not half of another tableau. */
    boolean isCompact() {
        Frame frame = block.frame();
        return IntStream.range(frame.left(), frame.right())
                        .filter(column -> !frame.occupies(column))
                        .filter(column ->
                                block.page().line(block.top()).at(column).isNumber())
                        .count()
                <= OTHER_COLUMNS + 1;
    }
}
