package org.lpgrade.input.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.input.Formula;
import org.lpgrade.input.Grid;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.UnreadableException;

/**
 * Evaluates the formulas that have no result, with POI, one formula at a time: every other cell looks like a constant
 * to it. A formula that met cells with no result yet is tried again after them, so a chain of any length needs no
 * recursion. A formula stays uncalculated if it is circular, is beyond us, or uses a cell that is.
 */
final class Calculator {
    /** Trades the repeats of a long sum against the size of the stack. */
    private static final int MOST_AWAITED = 32;

    private record Place(Grid grid, Address address) {}

    private final List<Grid> grids;
    private final ReadingBudget budget;
    private final PoiWorkbook workbook;
    private final WorkbookEvaluator evaluator;

    /** One of these that still has no result has failed, or is waiting for the formula that now asks for it. */
    private final Set<Place> tried = new HashSet<>();

    /** The cells without a result that the present attempt has read. */
    private final Set<Place> awaited = new LinkedHashSet<>();

    Calculator(List<Grid> grids, ReadingBudget budget) {
        this.grids = grids;
        this.budget = budget;
        this.workbook = new PoiWorkbook(grids, this::read);
        this.evaluator = new WorkbookEvaluator(workbook, null, null);
    }

    void calculate() {
        for (Grid grid : grids) {
            for (Grid.Entry entry : grid.formulas().toList()) {
                Deque<Place> stack = new ArrayDeque<>(List.of(new Place(grid, entry.address())));
                while (!stack.isEmpty()) {
                    if (attempt(stack.element())) {
                        stack.pop();
                    } else {
                        awaited.forEach(stack::push);
                    }
                }
            }
        }
    }

    /** False when the {@link #awaited} cells must come first. */
    private boolean attempt(Place place) {
        budget.formula();
        Grid.Entry entry = place.grid().at(place.address());
        if (entry == null || entry.formula() == null || !entry.isUncalculated()) {
            return true;
        }
        tried.add(place);
        awaited.clear();
        Content result = evaluate(place, entry.formula());
        if (awaited.isEmpty()) {
            place.grid().put(entry.with(result));
            return true;
        }
        return awaited.stream().anyMatch(tried::contains);
    }

    private @Nullable Content evaluate(Place place, Formula formula) {
        try {
            Ptg[] tokens = SafeFormulas.parse(formula, workbook, workbook.indexOf(place.grid()));
            EvaluationCell cell = workbook.formulaCell(place.grid(), place.address(), tokens, formula.array());
            evaluator.clearAllCachedResultValues();
            Content result = PoiCell.contentOf(evaluator.evaluate(cell));
            if (result instanceof Content.Text text) {
                budget.keep(text.text());
            }
            return result;
        } catch (UnreadableException pastALimit) {
            throw pastALimit;
        } catch (RuntimeException beyondUs) {
            return new Content.Uncalculated();
        }
    }

    private @Nullable Content read(Grid grid, Address address) {
        budget.step();
        Grid.Entry entry = grid.at(address);
        if (entry != null && entry.isUncalculated() && awaited.size() < MOST_AWAITED) {
            awaited.add(new Place(grid, address));
        }
        return entry == null ? null : entry.value();
    }
}
