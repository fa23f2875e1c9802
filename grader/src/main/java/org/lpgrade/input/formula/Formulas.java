package org.lpgrade.input.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Content;
import org.lpgrade.input.Grid;
import org.lpgrade.input.ReadingBudget;

/** Decides which formulas have a result worth trusting. Nearly always all do, and no calculator is loaded. */
public final class Formulas {
    private static final Content UNCALCULATED = new Content.Uncalculated();

    private Formulas() {}

    /** Gives each formula its result, or {@link Content.Uncalculated} where none can be had. */
    public static void settle(List<Grid> grids, ReadingBudget budget) {
        grids.forEach(Grid::spreadArrays);
        // Libraries that cannot calculate store no result, or the same placeholder for every formula.
        if (grids.stream().flatMap(Grid::formulas).allMatch(entry -> isPlaceholder(entry.value()))) {
            for (Grid grid : grids) {
                grid.formulas().toList().forEach(entry -> grid.put(entry.with(UNCALCULATED)));
            }
        }
        if (grids.stream().flatMap(Grid::formulas).anyMatch(Grid.Entry::isUncalculated)) {
            new Calculator(grids, budget).calculate();
        }
    }

    private static boolean isPlaceholder(@Nullable Content result) {
        return result == null
                || result instanceof Content.Uncalculated
                || (result instanceof Content.Numeric number && number.value() == 0)
                || (result instanceof Content.Text text && text.text().equals("0"));
    }
}
