package org.lpgrade.input.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.lpgrade.common.Lists;

/**
 * A table's columns as the eye sees them. Once a border has been dragged in one row, the grid has a sliver of a column
 * there, and cells that look to be one under another start in different columns of it.
 */
final class TableColumns {
    /** Where each of the grid's columns starts, and where the last one ends. */
    private final double[] edges;

    private final List<List<Integer>> aligned = new ArrayList<>();
    private final List<Integer> used;

    TableColumns(Block.Table table) {
        edges = new double[table.widths().size() + 1];
        for (int column = 0; column < table.widths().size(); column++) {
            edges[column + 1] = edges[column] + table.widths().get(column);
        }
        TreeSet<Integer> all = new TreeSet<>();
        for (int row = 0; row < table.rows().size(); row++) {
            aligned.add(
                    row == 0
                            ? Lists.map(table.rows().get(0), Block.Cell::column)
                            : align(table.rows().get(row), table.rows().get(row - 1), aligned.get(row - 1)));
            all.addAll(aligned.get(row));
        }
        used = all.isEmpty() ? List.of(0) : List.copyOf(all);
    }

    /** The grid's column for each column that is seen. */
    List<Integer> inGrid() {
        return used;
    }

    /** The column in which a row's cell is seen, counted from 0 with no gaps. */
    int of(int row, int cell) {
        return Collections.binarySearch(used, aligned.get(row).get(cell));
    }

    private List<Integer> align(List<Block.Cell> row, List<Block.Cell> above, List<Integer> columnsAbove) {
        List<Integer> columns = new ArrayList<>();
        int upper = 0;
        int last = -1;
        for (Block.Cell cell : row) {
            while (upper < above.size() && right(above.get(upper)) <= middle(cell)) {
                upper++;
            }
            boolean under = upper < above.size() && isUnder(cell, above.get(upper));
            last = Math.max(last + 1, under ? columnsAbove.get(upper) : cell.column());
            columns.add(last);
        }
        return columns;
    }

    /** Each covers most of the other, which a cell merged from two like ones does not. */
    private boolean isUnder(Block.Cell cell, Block.Cell upper) {
        double shared = Math.min(right(cell), right(upper)) - Math.max(left(cell), left(upper));
        return 3 * shared > 2 * Math.max(right(cell) - left(cell), right(upper) - left(upper));
    }

    private double left(Block.Cell cell) {
        return edges[Math.min(cell.column(), edges.length - 1)];
    }

    private double right(Block.Cell cell) {
        return edges[Math.min(cell.column() + cell.span(), edges.length - 1)];
    }

    private double middle(Block.Cell cell) {
        return (left(cell) + right(cell)) / 2;
    }
}
