package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.solver.Moves;

/**
 * How well a block agrees with what its basis should give.
 *
 * @param expected the true tableau, and the one that follows from the student's previous numbers where that differs
 * @param evidence the agreeing cells that are neither zero nor in a basic column, and so could not agree by habit
 * @param gaps the empty cells and error values where a number should be
 */
record Fit(Block block, List<Tableau> expected, int hits, int evidence, int misses, int gaps) {

    /** Takes each row at its face value or as a multiple, whichever fits better. */
    static Fit of(Block unscaled, List<Tableau> expected) {
        Fit total = new Fit(unscaled, expected, 0, 0, 0, 0);
        for (int row = 0; row < unscaled.height(); row++) {
            Fit next = total.plusRow(total.block, row);
            int slot = unscaled.frame().slotOf(unscaled.basis().get(row));
            if (slot >= 0
                    && next.misses > total.misses
                    && unscaled.entry(row, slot).isPlainNumber()) {
                for (MValue scale : unscaled.entry(row, slot).readings()) {
                    Fit scaled = scale.isZero() ? next : total.plusRow(total.block.scaled(row, scale.constant()), row);
                    next = scaled.misses < next.misses ? scaled : next;
                }
            }
            total = next;
        }
        return total;
    }

    /** Takes the rows with the scales that they already have. */
    static Fit asScaled(Block block, List<Tableau> expected) {
        Fit total = new Fit(block, expected, 0, 0, 0, 0);
        for (int row = 0; row < block.height(); row++) {
            total = total.plusRow(block, row);
        }
        return total;
    }

    private Fit plusRow(Block next, int row) {
        int moreHits = 0;

        int moreEvidence = 0;
        int moreGaps = 0;
        for (int slot = 0; slot < next.frame().size(); slot++) {
            Entry entry = next.entry(row, slot);
            Rational match = match(next, expected, row, slot);
            if (match != null) {
                moreHits++;

                moreEvidence +=
                        match.isZero() || next.basis().contains(next.frame().variable(slot)) ? 0 : 1;
            } else if (!entry.isNumber() && entry.kind() != Entry.Kind.TEXT) {
                moreGaps++;
            }
        }
        int moreMisses = next.frame().size() - moreHits - moreGaps;
        return new Fit(next, expected, hits + moreHits, evidence + moreEvidence, misses + moreMisses, gaps + moreGaps);
    }

    /** The expected number that a cell agrees with, if any. */
    static @Nullable Rational match(Block block, List<Tableau> expected, int row, int slot) {
        return match(block.entry(row, slot), expected, row, block.frame().variable(slot), block.factor(row, slot));
    }

    static @Nullable Rational match(Entry entry, List<Tableau> expected, int row, int variable, Rational factor) {
        for (int k = 0; k < expected.size(); k++) {
            Rational number = Frame.cell(expected.get(k), row, variable).times(factor);
            if (entry.isBlank() ? number.isZero() : Likeness.isNear(entry, MValue.of(number))) {
                return number;
            }
        }
        return null;
    }

    int faults() {
        return misses + gaps;
    }

    boolean isFaultless() {
        return faults() == 0;
    }

    /** Right but for one cell at most, with no row scaled. */
    boolean isPlain() {
        return faults() <= 1 && block.scaledRows() == 0;
    }

    /** Whether the block is right and proves an outcome. */
    boolean isConclusive() {
        return misses == 0 && Moves.proves(own()).isPresent();
    }

    /** An empty column agrees with every zero, which earns a wider frame nothing. */
    int rank() {
        int emptyCells = 0;
        for (int slot = 0; gaps > 0 && slot < block.frame().size(); slot++) {
            emptyCells += block.hasNumbersIn(slot) ? 0 : block.height();
        }
        return hits - misses - gaps - emptyCells;
    }

    /** How well the lines on one side show its estimates. */
    int likeness(int side) {
        return EstimateViews.likeness(block, readings(), side);
    }

    /** The tableaux from which the block's estimates may have been computed. */
    List<Tableau> readings() {
        Tableau own = own();
        return own.equals(expected.get(0)) && expected.size() == 1
                ? expected
                : Lists.distinct(Lists.concat(
                        expected,
                        List.of(Tableau.of(
                                own.sense(), own.columns(), own.costs(), own.basis(), own.rows(), own.rhs()))));
    }

    /** The student's own body, with the estimates that row operations have brought this far. */
    Tableau own() {
        Tableau likeliest = expected.get(expected.size() - 1);
        if (misses == 0 && expected.size() == 1) {
            return likeliest;
        }
        List<List<Rational>> rows = new ArrayList<>(likeliest.rows());
        List<Rational> rhs = new ArrayList<>(likeliest.rhs());
        for (int row = 0; row < block.height(); row++) {
            List<Rational> cells = new ArrayList<>(rows.get(row));
            for (int slot = 0; slot < block.frame().size(); slot++) {
                Entry entry = block.entry(row, slot);
                Rational written = match(block, expected, row, slot);
                if (written != null || entry.isPlainNumber()) {
                    Rational number =
                            (written != null ? written : entry.value().constant()).over(block.factor(row, slot));
                    if (slot == block.frame().rhsSlot()) {
                        rhs.set(row, number);
                    } else {
                        cells.set(block.frame().variable(slot), number);
                    }
                }
            }
            rows.set(row, cells);
        }
        Tableau own = new Tableau(
                likeliest.sense(),
                likeliest.columns(),
                likeliest.costs(),
                block.basis(),
                rows,
                rhs,
                likeliest.estimates(),
                likeliest.value());
        return own.equals(expected.get(0)) ? expected.get(0) : own;
    }
}
