package org.lpgrade.report.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.render.Wording;

/**
 * A tableau as aligned lines for a terminal, with the pivot in brackets and the ratios that chose it. The estimates, or
 * reduced costs (z − c), stand under the constraint rows.
 */
final class TableauText {
    /** Where the ratios stand: in a column for a primal step, in a row for a dual one. */
    enum Ratios {
        NONE,
        COLUMN,
        ROW
    }

    private final Tableau tableau;
    private final List<List<String>> grid = new ArrayList<>();

    private TableauText(Tableau tableau) {
        this.tableau = tableau;
    }

    static List<String> lines(Tableau tableau, @Nullable Pivot pivot, Ratios ratios, Wording wording) {
        TableauText text = new TableauText(tableau);
        String ratio = wording.text("solve.ratio");
        boolean ratioColumn = pivot != null && ratios == Ratios.COLUMN;
        text.add(
                wording.text("solve.basis"), "b", j -> tableau.columns().get(j).name() + " ", ratioColumn ? ratio : "");
        for (int i = 0; i < tableau.height(); i++) {
            int row = i;
            text.add(
                    tableau.basic(row).name(),
                    tableau.rhs().get(row).toString(),
                    j -> new Pivot(row, j).equals(pivot) ? "[" + tableau.at(row, j) + "]" : tableau.at(row, j) + " ",
                    pivot != null && ratioColumn ? shown(Moves.ratio(tableau, row, pivot.column())) : "");
        }
        text.add("z - c", tableau.value().toString(), j -> tableau.estimates().get(j) + " ", "");
        if (pivot != null && ratios == Ratios.ROW) {
            text.add(ratio, "", j -> shown(Moves.dualRatio(tableau, pivot.row(), j)) + " ", "");
        }
        return text.aligned();
    }

    private static String shown(Optional<?> ratio) {
        return ratio.map(Object::toString).orElse("-");
    }

    private void add(String label, String rhs, IntFunction<String> cell, String ratio) {
        List<String> row = new ArrayList<>(List.of(label, rhs));
        IntStream.range(0, tableau.width()).mapToObj(cell).forEach(row::add);
        row.add(ratio);
        grid.add(row);
    }

    private List<String> aligned() {
        int last = tableau.width() + 2;
        int[] widths = IntStream.rangeClosed(0, last)
                .map(k ->
                        grid.stream().mapToInt(row -> row.get(k).length()).max().orElseThrow())
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : grid) {
            StringBuilder line = new StringBuilder(
                    row.get(0) + " ".repeat(widths[0] - row.get(0).length()));
            for (int k = 1; k < last || (k == last && widths[last] > 0); k++) {
                line.append(k <= 2 ? " | " : k == last ? "| " : " ")
                        .append(" ".repeat(widths[k] - row.get(k).length()))
                        .append(row.get(k));
            }
            lines.add(line.toString());
        }
        String rule = lines.get(0).replaceAll("[^|]", "-").replace('|', '+');
        lines.add(1 + tableau.height(), rule);
        lines.add(1, rule);
        return lines.stream().map(String::stripTrailing).toList();
    }
}
