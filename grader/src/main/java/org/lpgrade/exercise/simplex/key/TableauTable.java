package org.lpgrade.exercise.simplex.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lpgrade.assignment.Layout;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.simplex.key.TableauStyle.Part;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.lp.solver.Step;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;
import org.lpgrade.render.document.TableCell.Role;

/**
 * Lays tableaux out under one header: a single tableau, or all of them in the running layout. Each is a band of rows:
 * its constraints, and its estimates, or reduced costs (z − c).
 */
final class TableauTable {
    /** Where the ratios stand: beside the rows in the primal methods, under the columns in the dual simplex. */
    enum Ratios {
        NONE,
        COLUMN,
        ROW
    }

    private static final TableCell NO_RATIO = new TableCell(new Sentence("–"), null, Role.ASIDE);

    private final TableauStyle style;
    private final Phrases phrases;
    private final Tableau first;
    private final Ratios ratios;

    /** Later tableaux may lack columns of the first, whose cells then stay empty. */
    TableauTable(TableauStyle style, Phrases phrases, Tableau first, Ratios ratios) {
        this.style = style;
        this.phrases = phrases;
        this.first = first;
        this.ratios = ratios;
    }

    List<List<TableCell>> head() {
        List<TableCell> names = row(
                first,
                this::title,
                j -> TableCell.formula(style.name(first.columns().get(j)), Role.LABEL));
        List<TableCell> costs = row(first, part -> TableCell.OUTSIDE, j -> TableCell.of(cost(first, j), Role.ASIDE));
        costs.set(style.parts().indexOf(Part.VARIABLES) - 1, TableCell.formula("c_j", Role.LABEL));
        return style.showsCosts() ? List.of(costs, names) : List.of(names);
    }

    private TableCell title(Part part) {
        String key = "column." + Codes.of(style.layout()) + "." + Codes.of(part);
        return TableCell.label(phrases.say(phrases.wording().has("key." + key) ? key : "column." + Codes.of(part)));
    }

    List<List<TableCell>> band(Step step, int number) {
        List<List<TableCell>> rows = new ArrayList<>();
        for (int i = 0; i < step.tableau().height(); i++) {
            rows.add(constraint(step, i, number));
        }
        rows.addAll(style.estimatesOnTop() ? 0 : rows.size(), estimates(step));
        if (ratios == Ratios.ROW) {
            rows.add(dualRatios(step));
        }
        return rows;
    }

    private List<TableCell> constraint(Step step, int i, int number) {
        Tableau tableau = step.tableau();
        Pivot pivot = step.pivot();
        Role role = pivot != null && pivot.row() == i ? Role.CROSS : Role.ENTRY;
        String basic = style.name(tableau.basic(i));
        return row(
                tableau,
                part -> switch (part) {
                    case ITERATION -> i == 0 ? TableCell.of(Rational.of(number), Role.ENTRY) : TableCell.EMPTY;
                    case ROW_NUMBER -> TableCell.of(Rational.of(i + 1L), Role.LABEL);
                    case BASIS ->
                        TableCell.formula(style.layout() == Layout.REDUCED_COSTS ? basic + " =" : basic, role);
                    case COST -> TableCell.of(cost(tableau, tableau.basis().get(i)), role);
                    case RHS -> TableCell.of(tableau.rhs().get(i), role);
                    default ->
                        ratio(
                                step,
                                chosen ->
                                        Moves.ratio(tableau, i, chosen.column()).map(MValue::of));
                },
                j -> TableCell.of(
                        tableau.at(i, j),
                        pivot == null || pivot.column() != j ? role : pivot.row() == i ? Role.PIVOT : Role.CROSS));
    }

    private List<List<TableCell>> estimates(Step step) {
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

    private List<TableCell> estimates(Step step, String label, Function<MValue, MValue> shown) {
        Tableau tableau = step.tableau();
        MValue value = tableau.value().times(style.estimateSign(tableau.sense()));
        return row(
                tableau,
                part -> switch (part) {
                    case ROW_NUMBER -> TableCell.of(Rational.of(tableau.height() + 1L), Role.LABEL);
                    case BASIS -> TableCell.formula(label, Role.LABEL);
                    case RHS -> TableCell.of(shown.apply(value), Role.ESTIMATE);
                    default -> TableCell.label(Sentence.NONE);
                },
                j -> TableCell.of(shown.apply(style.estimate(tableau, j)), Role.ESTIMATE));
    }

    private List<TableCell> dualRatios(Step step) {
        return row(
                step.tableau(),
                part -> part == Part.BASIS ? title(Part.RATIO) : TableCell.label(Sentence.NONE),
                j -> ratio(step, pivot -> Moves.dualRatio(step.tableau(), pivot.row(), j)));
    }

    private static TableCell ratio(Step step, Function<Pivot, Optional<MValue>> ratio) {
        Pivot pivot = step.pivot();
        return pivot == null || step.reason() == Step.Reason.ZERO_ARTIFICIAL
                ? NO_RATIO.blank()
                : ratio.apply(pivot)
                        .map(value -> TableCell.of(value, Role.ASIDE))
                        .orElse(NO_RATIO);
    }

    private MValue cost(Tableau tableau, int column) {
        return tableau.costs().get(column).times(style.objectiveSign(tableau.sense()));
    }

    private List<TableCell> row(Tableau tableau, Function<Part, TableCell> ofPart, IntFunction<TableCell> ofColumn) {
        List<TableCell> cells = new ArrayList<>();
        for (Part part : style.parts()) {
            if (part == Part.VARIABLES) {
                for (Variable variable : first.columns()) {
                    int j = tableau.columns().indexOf(variable);
                    cells.add(j < 0 ? TableCell.EMPTY : ofColumn.apply(j));
                }
            } else if (part != Part.RATIO || ratios == Ratios.COLUMN) {
                cells.add(ofPart.apply(part));
            }
        }
        return cells;
    }
}
