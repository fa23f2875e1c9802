package org.lpgrade.report.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lpgrade.assignment.Layout;
import org.lpgrade.model.Codes;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Pivot;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.model.Variable;
import org.lpgrade.report.key.Cell.Role;
import org.lpgrade.report.key.Style.Part;
import org.lpgrade.solver.Moves;
import org.lpgrade.solver.Step;

/** Lays tableaux out under one head: a single one, or all those of a running table. */
final class TableauTable {
    /** Where the ratios stand: beside the rows in the primal methods, under the columns in the dual simplex. */
    enum Ratios {
        NONE,
        COLUMN,
        ROW
    }

    private static final Cell NO_RATIO = new Cell(new Sentence("–"), null, Role.ASIDE);

    private final Style style;
    private final Phrases phrases;
    private final Tableau first;
    private final Ratios ratios;

    /** Later tableaux may lack columns of the first, whose cells then stay empty. */
    TableauTable(Style style, Phrases phrases, Tableau first, Ratios ratios) {
        this.style = style;
        this.phrases = phrases;
        this.first = first;
        this.ratios = ratios;
    }

    List<List<Cell>> head() {
        List<Cell> names = row(
                first, this::title, j -> Cell.formula(style.name(first.columns().get(j)), Role.LABEL));
        List<Cell> costs = row(first, part -> Cell.OUTSIDE, j -> Cell.of(cost(first, j), Role.ASIDE));
        costs.set(style.parts().indexOf(Part.VARIABLES) - 1, Cell.formula("c_j", Role.LABEL));
        return style.showsCosts() ? List.of(costs, names) : List.of(names);
    }

    private Cell title(Part part) {
        String key = "column." + Codes.of(style.layout()) + "." + Codes.of(part);
        return Cell.label(phrases.say(phrases.wording().has("key." + key) ? key : "column." + Codes.of(part)));
    }

    List<List<Cell>> band(Step step, int number) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < step.tableau().height(); i++) {
            rows.add(constraint(step, i, number));
        }
        rows.addAll(style.estimatesOnTop() ? 0 : rows.size(), estimates(step));
        if (ratios == Ratios.ROW) {
            rows.add(dualRatios(step));
        }
        return rows;
    }

    private List<Cell> constraint(Step step, int i, int number) {
        Tableau tableau = step.tableau();
        Pivot pivot = step.pivot();
        Role role = pivot != null && pivot.row() == i ? Role.CROSS : Role.ENTRY;
        String basic = style.name(tableau.basic(i));
        return row(
                tableau,
                part -> switch (part) {
                    case ITERATION -> i == 0 ? Cell.of(Rational.of(number), Role.ENTRY) : Cell.EMPTY;
                    case ROW_NUMBER -> Cell.of(Rational.of(i + 1L), Role.LABEL);
                    case BASIS -> Cell.formula(style.layout() == Layout.REDUCED_COSTS ? basic + " =" : basic, role);
                    case COST -> Cell.of(cost(tableau, tableau.basis().get(i)), role);
                    case RHS -> Cell.of(tableau.rhs().get(i), role);
                    default ->
                        ratio(
                                step,
                                chosen ->
                                        Moves.ratio(tableau, i, chosen.column()).map(MValue::of));
                },
                j -> Cell.of(
                        tableau.at(i, j),
                        pivot == null || pivot.column() != j ? role : pivot.row() == i ? Role.PIVOT : Role.CROSS));
    }

    private List<List<Cell>> estimates(Step step) {
        if (style.splitsM(step.tableau())) {
            return List.of(
                    estimates(step, "m+1", value -> MValue.of(value.constant())),
                    estimates(step, "m+2", value -> MValue.of(value.m())));
        }
        String objective = step.phaseOne() ? "W" : "F";
        String label = switch (style.layout()) {
            case GUIDE -> "m+1";
            case LECTURE, RUNNING -> "Δ_j";
            case REDUCED_COSTS -> "-" + objective + " =";
            case OBJECTIVE_ON_TOP -> objective;
        };
        return List.of(estimates(step, label, Function.identity()));
    }

    private List<Cell> estimates(Step step, String label, Function<MValue, MValue> shown) {
        Tableau tableau = step.tableau();
        MValue value = tableau.value().times(style.estimateSign(tableau.sense()));
        return row(
                tableau,
                part -> switch (part) {
                    case ROW_NUMBER -> Cell.of(Rational.of(tableau.height() + 1L), Role.LABEL);
                    case BASIS -> Cell.formula(label, Role.LABEL);
                    case RHS -> Cell.of(shown.apply(value), Role.ESTIMATE);
                    default -> Cell.label(Sentence.NONE);
                },
                j -> Cell.of(shown.apply(style.estimate(tableau, j)), Role.ESTIMATE));
    }

    private List<Cell> dualRatios(Step step) {
        return row(
                step.tableau(),
                part -> part == Part.BASIS ? title(Part.RATIO) : Cell.label(Sentence.NONE),
                j -> ratio(step, pivot -> Moves.dualRatio(step.tableau(), pivot.row(), j)));
    }

    private static Cell ratio(Step step, Function<Pivot, Optional<MValue>> ratio) {
        Pivot pivot = step.pivot();
        return pivot == null || step.reason() == Step.Reason.ZERO_ARTIFICIAL
                ? NO_RATIO.blank()
                : ratio.apply(pivot).map(value -> Cell.of(value, Role.ASIDE)).orElse(NO_RATIO);
    }

    private MValue cost(Tableau tableau, int column) {
        return tableau.costs().get(column).times(style.objectiveSign(tableau.sense()));
    }

    private List<Cell> row(Tableau tableau, Function<Part, Cell> ofPart, IntFunction<Cell> ofColumn) {
        List<Cell> cells = new ArrayList<>();
        for (Part part : style.parts()) {
            if (part == Part.VARIABLES) {
                for (Variable variable : first.columns()) {
                    int j = tableau.columns().indexOf(variable);
                    cells.add(j < 0 ? Cell.EMPTY : ofColumn.apply(j));
                }
            } else if (part != Part.RATIO || ratios == Ratios.COLUMN) {
                cells.add(ofPart.apply(part));
            }
        }
        return cells;
    }
}
