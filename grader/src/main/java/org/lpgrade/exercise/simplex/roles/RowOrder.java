package org.lpgrade.exercise.simplex.roles;

import java.util.Arrays;
import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.Tableau;
import org.lpgrade.sheet.table.Signature;
import org.lpgrade.sheet.table.Table;

/**
 * A basis reordered to match a table's rows. Rows are matched by which numbers they hold, in whatever columns.
 *
 * @param given the basis in the order of the tableau before
 * @param gain how many of the basis's numbers are there, less twice those that are not
 */
record RowOrder(List<Integer> given, List<Integer> basis, int gain) {
    static long[] signatures(Tableau tableau) {
        long[] rows = new long[tableau.height()];
        Arrays.setAll(
                rows,
                row -> Signature.of(tableau.rows().get(row))
                        | Signature.of(List.of(tableau.rhs().get(row))));
        return rows;
    }

    static RowOrder of(Table table, List<Integer> basis, long[] signatures) {
        int height = table.height();
        int[][] gains = new int[height][height];
        for (int row = 0; row < height; row++) {
            long wanted = signatures[row];
            for (int line = 0; line < height; line++) {
                gains[row][line] = Long.bitCount(wanted) - 3 * Signature.missing(wanted, table.signature(line));
            }
        }
        int[] rows = new int[height];
        Arrays.setAll(rows, row -> row);
        for (int pair = 0; pair < height * height * 2; pair++) {
            int first = pair / height % height;
            int second = pair % height;
            int moved = rows[first];
            if (gains[moved][second] + gains[rows[second]][first] > gains[moved][first] + gains[rows[second]][second]) {
                rows[first] = rows[second];
                rows[second] = moved;
            }
        }
        int gain = 0;
        for (int line = 0; line < height; line++) {
            gain += gains[rows[line]][line];
        }
        // The basis ends with those of any redundant rows that were dropped.
        return new RowOrder(basis, Lists.tabulate(basis.size(), k -> basis.get(k < height ? rows[k] : k)), gain);
    }
}
