package org.lpgrade.exercise.simplex.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
        List<Integer> rows = new ArrayList<>(Lists.tabulate(basis.size(), row -> row));
        for (int pair = 0; pair < height * height * 2; pair++) {
            int first = pair / height % height;
            int second = pair % height;
            if (gains[rows.get(first)][second] + gains[rows.get(second)][first]
                    > gains[rows.get(first)][first] + gains[rows.get(second)][second]) {
                Collections.swap(rows, first, second);
            }
        }
        int gain = IntStream.range(0, height)
                .map(line -> gains[rows.get(line)][line])
                .sum();
        return new RowOrder(basis, Lists.map(rows, basis::get), gain);
    }
}
