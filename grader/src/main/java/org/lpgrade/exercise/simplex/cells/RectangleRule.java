package org.lpgrade.exercise.simplex.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Precision;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * One pivot on a student's previous numbers, and the slips that people make in it. The rectangle rule gives each cell
 * outside the pivot row as old − (its row's entry in the pivot column)·(its column's entry in the pivot row)/pivot.
 */
record RectangleRule(OwnTableau before, int entering, int leaving) {
    /** Methods here name a row by its basic variable. This names the row of estimates, or reduced costs (z − c). */
    static final int ESTIMATES = -1;

    /** @param row the variable that is basic in the row after the pivot, or {@link #ESTIMATES} */
    OwnValue old(int row, int variable) {
        return row == ESTIMATES ? before.estimate(variable) : before.cell(row == entering ? leaving : row, variable);
    }

    Rational pivot() {
        return written(entering, entering).constant();
    }

    MValue written(int row, int variable) {
        return old(row, variable).written();
    }

    /** The cell as it follows from the pivot row that the student has just written, slips and rounding included. */
    OwnValue viaNewPivotRow(int row, int variable, OwnValue newPivotCell) {
        return old(row, variable).minus(old(row, entering).times(newPivotCell));
    }

    /** The cell as it comes out when a quotient is rounded on the side, as in a formula that holds 0.034. */
    List<MValue> withRoundedQuotient(int row, int variable, Precision precision) {
        if (pivot().isZero()) {
            return List.of();
        }
        Rational above = written(entering, variable).constant();
        MValue beside = written(row, entering);
        List<MValue> results = new ArrayList<>();
        List<Rational> newPivotCells = new ArrayList<>(precision.roundings(above.over(pivot())));
        precision.roundings(Rational.ONE.over(pivot())).forEach(inverse -> newPivotCells.add(above.times(inverse)));
        for (Rational cell : newPivotCells) {
            results.add(
                    row == entering ? MValue.of(cell) : written(row, variable).minus(beside.times(cell)));
        }
        if (row != entering && !beside.hasM()) {
            precision
                    .roundings(beside.constant().over(pivot()))
                    .forEach(multiplier ->
                            results.add(written(row, variable).minus(MValue.of(multiplier.times(above)))));
        }
        return results;
    }

    /** What each known slip would give, the commonest first. */
    List<KnownSlip> slips(int row, int variable, List<Integer> variables, boolean byFormula) {
        if (pivot().isZero()) {
            return List.of();
        }
        MValue old = written(row, variable);
        MValue product =
                written(row, entering).times(written(entering, variable).constant());
        List<KnownSlip> slips = new ArrayList<>();
        if (row == entering) {
            slips.add(new KnownSlip(Cause.NOT_DIVIDED, old));
        } else {
            slips.add(new KnownSlip(Cause.NOT_UPDATED, old));
            slips.add(new KnownSlip(Cause.ADDED, old.plus(product.over(pivot()))));
            slips.add(new KnownSlip(Cause.NOT_DIVIDED, old.minus(product)));
        }
        for (int other : variables) {
            if (other != entering) {
                Cause cause = byFormula ? Cause.REFERENCE_SLID : Cause.WRONG_COLUMN;
                rectangle(row, variable, entering, other, written(entering, other))
                        .ifPresent(value -> slips.add(new KnownSlip(cause, value)));
                if (row != entering) {
                    rectangle(row, variable, entering, other, MValue.of(pivot()))
                            .ifPresent(value -> slips.add(new KnownSlip(cause, value)));
                }
            }
        }
        for (int other : before.meant().basis()) {
            if (other != leaving && other != row) {
                Cause cause = byFormula ? Cause.REFERENCE_SLID : Cause.WRONG_ROW;
                rectangle(row, variable, other, entering, written(other, entering))
                        .ifPresent(value -> slips.add(new KnownSlip(cause, value)));
                if (row != entering) {
                    rectangle(row, variable, other, entering, MValue.of(pivot()))
                            .ifPresent(value -> slips.add(new KnownSlip(cause, value)));
                    slips.add(new KnownSlip(
                            cause,
                            old.minus(written(other, entering)
                                    .times(written(entering, variable).constant())
                                    .over(pivot()))));
                }
            }
        }
        return slips;
    }

    /** What the rule gives if this row and column are mistaken for the pivot's. */
    private Optional<MValue> rectangle(int row, int variable, int pivotRow, int pivotColumn, MValue divisor) {
        if (divisor.isZero()) {
            return Optional.empty();
        }
        MValue old = written(row, variable);
        return Optional.of(
                row == entering
                        ? old.over(divisor.constant())
                        : old.minus(written(row, pivotColumn)
                                .times(written(pivotRow, variable).constant())
                                .over(divisor.constant())));
    }

    /** The right computation in the student's numbers, as their layout shows them. */
    Optional<String> working(int row, int variable, UnaryOperator<MValue> shown) {
        if (pivot().isZero()) {
            return Optional.empty();
        }
        MValue old = shown.apply(written(row, variable));
        MValue divisor = MValue.of(pivot());
        if (row == entering) {
            return Optional.of(FormulaText.quotient(old, divisor));
        }
        return Optional.of(
                FormulaText.rectangle(old, shown.apply(written(row, entering)), written(entering, variable), divisor));
    }
}
