package org.lpgrade.exercise.simplex.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpgrade.exercise.Precision;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;
import org.lpgrade.sheet.number.Entry;

/**
 * What a written tableau is compared with: the true tableau, and the one that follows from the student's last.
 *
 * @param following what the student's previous numbers lead to by row operations
 * @param previous null for the first tableau
 * @param rectangleRule empty unless one pivot leads here from the previous tableau
 */
record Expectation(
        WrittenTableau tableau,
        Optional<Tableau> truth,
        OwnTableau following,
        @Nullable MarkedTableau previous,
        Optional<RectangleRule> rectangleRule) {

    Body body() {
        return tableau.body();
    }

    /** Whether the student's own numbers are exactly the true ones. */
    boolean isOnTrack(OwnTableau own) {
        return truth.isPresent()
                && own.meant().equals(truth.get())
                && own.written().equals(truth.get());
    }

    /**
     * The ways that a cell may follow by row operations.
     *
     * @param row a basic variable, or {@link RectangleRule#ESTIMATES} for the reduced costs (z − c)
     * @param newPivotRow the student's own new pivot row, by variable
     */
    List<OwnValue> byRowOperations(int row, int variable, IntFunction<OwnValue> newPivotRow, Precision precision) {
        OwnValue plain = row == RectangleRule.ESTIMATES ? following.estimate(variable) : following.cell(row, variable);
        List<OwnValue> sources = new ArrayList<>(List.of(plain));
        rectangleRule.ifPresent(pivot -> {
            if (row != pivot.entering()) {
                sources.add(pivot.viaNewPivotRow(row, variable, newPivotRow.apply(variable)));
            }
            pivot.withRoundedQuotient(row, variable, precision)
                    .forEach(value -> sources.add(new OwnValue(plain.meant(), value)));
        });
        return sources;
    }

    /** What the slips of the rectangle rule would give for a cell, as the sheet would show it. */
    List<KnownSlip> slips(int row, int variable, Entry entry, UnaryOperator<MValue> shown) {
        return rectangleRule.stream()
                .flatMap(pivot ->
                        pivot.slips(row, variable, body().frame().variables(), entry.formula() != null).stream())
                .map(slip -> new KnownSlip(slip.cause(), shown.apply(slip.value())))
                .toList();
    }
}
