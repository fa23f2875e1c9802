package org.lpgrade.exercise.simplex.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Range;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;

/**
 * One tableau of a student's: its constraint rows, its objective rows and what stands around them.
 *
 * @param estimates the objective rows: the estimates, or reduced costs (z − c), and any row of z_j
 * @param names the student's names for the variables, from this tableau's labels or earlier ones
 */
public record WrittenTableau(Body body, List<ObjectiveRow> estimates, Margins margins, Map<Integer, String> names) {
    public Page page() {
        return body.page();
    }

    public Entry entry(ObjectiveRow row, int slot) {
        return row.line().at(body.frame().column(slot));
    }

    /**
     * The objective's value in each row that shows one, with the constant term included. A row written for −F gives −F.
     */
    public List<Rational> values(Rational constant) {
        return estimates.stream()
                .filter(row -> row.form().showsConstant())
                .filter(row -> entry(row, body.frame().rhsSlot()).isNumber())
                .map(row -> entry(row, body.frame().rhsSlot())
                        .value()
                        .constant()
                        .plus(constant.minus(row.constant()).times(row.valueFactor())))
                .toList();
    }

    /** The cells of the whole tableau, labels included. */
    public Range range() {
        Range range = body.range();
        for (ObjectiveRow row : estimates) {
            range = range.including(entry(row, 0).address());
        }
        return margins.around(range);
    }

    /** Whether its estimates take the artificial variables' penalty into account. */
    public boolean showsPenalty() {
        return Lists.any(estimates, row -> row.form().showsM());
    }

    /** A row of z_j alone is not enough to choose a move by. */
    public boolean hasEstimates() {
        return Lists.any(estimates, row -> row.kind() != ObjectiveRow.Kind.Z);
    }

    /** Whether phase 1's objective, or the multiple of M, has a row of its own. */
    public boolean hasPenaltyRow() {
        return Lists.any(estimates, row -> !row.form().showsConstant());
    }

    /** Whether its only objective is the sum of the artificial variables. */
    public boolean isPhaseOne() {
        return !estimates.isEmpty() && Lists.none(estimates, row -> row.form().showsConstant());
    }

    public Spot spot() {
        return new Spot(page(), range());
    }

    public Optional<String> nameOf(int variable) {
        return Optional.ofNullable(names.get(variable));
    }

    public String labelOf(int row) {
        Entry label = margins.labels().get(row);
        return label.label().isEmpty() ? label.text() : label.label();
    }
}
