package org.lpgrade.recognition;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.recognition.EstimateRow.Kind;

/** Holds lines against every way of writing a block's estimates. */
final class EstimateViews {
    private static final int LINES_ABOVE = 3;
    private static final int LINES_BELOW = 6;
    private static final int MOST_ROWS = 3;
    private static final List<Kind> KINDS = List.of(Kind.values());
    private static final Rational SMALLEST_M = Rational.of(10);

    /**
     * One way to read a line.
     *
     * @param evidence the agreeing cells that are not zero
     * @param valueSign the sign with which the objective's value agrees; 0 if it does not, or with either
     */
    record View(EstimateRow row, int hits, int evidence, int misses, int gaps, int valueSign) {
        static final Comparator<View> BY_RANK = Comparator.comparingInt(View::rank);

        int rank() {
            return hits - misses;
        }
    }

    private final Frame frame;

    /** By tableau, then by slot; and so are the costs. */
    private final MValue[][] estimates;

    private final MValue[][] costs;
    private final boolean penalised;
    private final List<Projection> numericM;

    /**
     * @param expected the tableaux from which the estimates may have been computed
     * @param numericM the number that the student is known to use for M, if any
     */
    EstimateViews(Block block, List<Tableau> expected, List<Projection> numericM) {
        this.frame = block.frame();
        this.numericM = numericM;
        this.estimates = new MValue[expected.size()][frame.size()];
        this.costs = new MValue[expected.size()][frame.size()];
        for (int k = 0; k < estimates.length; k++) {
            Tableau tableau = expected.get(k);
            for (int slot = 0; slot < frame.size(); slot++) {
                int variable = frame.variable(slot);
                estimates[k][slot] = Frame.estimate(tableau, variable);
                costs[k][slot] =
                        variable == Frame.RHS ? MValue.ZERO : tableau.costs().get(variable);
            }
        }
        List<MValue> trueCosts = expected.get(0).costs();
        this.penalised = Lists.any(Arrays.asList(estimates[0]), MValue::hasM)
                || Lists.any(block.basis(), variable -> trueCosts.get(variable).hasM());
    }

    /**
     * The lines beside a block that have numbers in its columns, nearest first.
     *
     * @param side 1 for the lines below the block, -1 for those above
     */
    static List<Line> linesOn(Block block, int side, Predicate<Line> belongsElsewhere) {
        List<Line> lines = new ArrayList<>();
        int index = side > 0 ? block.top() + block.height() : block.top() - 1;
        for (int left = side > 0 ? LINES_BELOW : LINES_ABOVE;
                left > 0 && index >= 0 && index < block.page().size();
                left--, index += side) {
            Line line = block.page().line(index);
            if (belongsElsewhere.test(line)) {
                break;
            }
            int balance = 0;
            for (int slot = 0; slot < block.frame().size() && line.hasNumbers(); slot++) {
                Entry entry = line.at(block.frame().column(slot));
                balance += entry.isBlank() ? 0 : entry.kind() == Entry.Kind.TEXT ? -1 : 1;
            }
            if (balance > 0) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** How many cells of a tableau's estimates the nearest lines on one side show, less those that they contradict. */
    static int likeness(Block block, List<Tableau> expected, int side) {
        EstimateViews reader = new EstimateViews(block, expected, List.of());
        int real = 0;
        int penalty = 0;
        boolean apart = false;
        int reached = (side > 0 ? block.range().last() : block.range().first()).row() + side;
        List<Line> lines = linesOn(block, side, other -> false);
        for (Line line : lines.subList(0, Math.min(MOST_ROWS, lines.size()))) {
            if (Math.abs(line.row() - reached) > 1) {
                break;
            }
            apart |= block.page().indexOf(reached) == block.page().indexOf(reached + 1);
            reached = line.row();
            View best = Collections.max(
                    Lists.filter(
                            reader.views(line, List.of(Kind.ESTIMATES)),
                            view -> view.row().projection().showsConstant()
                                    || !view.row().isScaled()),
                    View.BY_RANK);
            if (best.row().projection().showsConstant()) {
                real = Math.max(real, best.rank());
            } else if (!apart) {
                // Past an empty row, this is rather the next tableau: phase 1's row can equal a constraint.
                // A row of zeros may end phase 1, but it may as well be the first z_j.
                penalty = Math.max(penalty, best.rank() - (best.evidence() == 0 ? 1 : 0));
            }
        }
        boolean twoRows =
                reader.penalised && 2 * Math.min(real, penalty) >= block.frame().size();
        return twoRows ? real + penalty : Math.max(real, penalty);
    }

    /** In order of preference among equally good ones. */
    List<View> of(Line line) {
        return views(line, KINDS);
    }

    private List<View> views(Line line, List<Kind> kinds) {
        Entry[] entries = new Entry[frame.size()];
        for (int slot = 0; slot < entries.length; slot++) {
            entries[slot] = line.at(frame.column(slot));
        }
        List<View> views = new ArrayList<>();
        List<Projection> projections = projections(line);
        for (Kind kind : kinds) {
            for (Projection projection : projections) {
                MValue[][] shown = shown(kind, projection);
                views.add(view(new EstimateRow(line, kind, projection, Rational.ONE), entries, shown));
                views.add(view(new EstimateRow(line, kind, projection, Rational.MINUS_ONE), entries, shown));
            }
        }
        if (numericM.isEmpty() && Lists.all(views, view -> view.misses() > 0)) {
            views.addAll(inferred(line, entries, estimates.length - 1, kinds, projections));
            if (estimates.length > 1) {
                views.addAll(inferred(line, entries, 0, kinds, projections));
            }
        }
        return views;
    }

    private List<Projection> projections(Line line) {
        if (!penalised) {
            return List.of(Projection.WHOLE, Projection.PENALTY);
        }
        if (!numericM.isEmpty()) {
            return List.of(numericM.get(0), Projection.WHOLE, Projection.CONSTANT, Projection.PENALTY);
        }
        return Lists.any(line.entries(), entry -> entry.text().contains("ω"))
                ? List.of(Projection.WHOLE, Projection.NEGATIVE_OMEGA)
                : List.of(Projection.WHOLE, Projection.CONSTANT, Projection.PENALTY);
    }

    /** What a row with a factor of 1 should show, by tableau and then by slot. */
    private MValue[][] shown(Kind kind, Projection projection) {
        MValue[][] shown = new MValue[estimates.length][];
        for (int k = 0; k < shown.length; k++) {
            shown[k] = new MValue[frame.size()];
            for (int slot = 0; slot < frame.size(); slot++) {
                shown[k][slot] = projection.of(kind.of(estimates[k][slot], costs[k][slot]));
            }
        }
        return shown;
    }

    /** Views with a number taken from the line itself: its scale, or its value of M. The other cells must confirm it. */
    private List<View> inferred(
            Line line, Entry[] entries, int tableau, List<Kind> kinds, List<Projection> projections) {
        List<EstimateRow> guesses = new ArrayList<>();
        for (int slot = 0; slot < frame.rhsSlot(); slot++) {
            if (entries[slot].isPlainNumber() && !entries[slot].value().isZero()) {
                Rational written = entries[slot].value().constant();
                for (Projection projection : projections) {
                    MValue shown = projection.of(estimates[tableau][slot]);
                    // A factor close to 1 is no scale, only rounding.
                    if (!shown.hasM()
                            && !shown.isZero()
                            && !Likeness.isNear(written.abs(), shown.constant().abs())) {
                        guesses.add(new EstimateRow(line, Kind.ESTIMATES, projection, written.over(shown.constant())));
                    }
                }
                for (Kind kind : kinds) {
                    withValueOfM(line, kind, kind.of(estimates[tableau][slot], costs[tableau][slot]), written)
                            .ifPresent(guesses::add);
                }
            }
        }
        List<View> views = new ArrayList<>();
        for (EstimateRow guess : guesses) {
            View view = view(guess, entries, shown(guess.kind(), guess.projection()));
            if (view.evidence() >= 2 + view.misses() && view.misses() <= 1 && !views.contains(view)) {
                views.add(view);
            }
        }
        // Beside a large M, a wrong guess still looks near. The right one is the one that gives the very numbers.
        views.sort(Comparator.comparing(view -> distance(view.row(), entries)));
        return views;
    }

    private static Optional<EstimateRow> withValueOfM(Line line, Kind kind, MValue whole, Rational written) {
        if (!whole.hasM()) {
            return Optional.empty();
        }
        int sign = written.signum() * whole.signum();
        Rational m = written.times(sign).minus(whole.constant()).over(whole.m()).round(0, RoundingMode.HALF_UP);
        return m.compareTo(SMALLEST_M) < 0
                ? Optional.empty()
                : Optional.of(new EstimateRow(line, kind, Projection.withM(m), Rational.of(sign)));
    }

    /** The median gap between a line and what it should show as this row. */
    private Rational distance(EstimateRow row, Entry[] entries) {
        MValue[] shown = shown(row.kind(), row.projection())[estimates.length - 1];
        List<Rational> gaps = IntStream.range(0, entries.length)
                .filter(slot -> !entries[slot].value().isZero())
                .mapToObj(slot -> entries[slot]
                        .value()
                        .constant()
                        .abs()
                        .minus(shown[slot].constant().times(row.factor()).abs())
                        .abs())
                .sorted()
                .toList();
        return gaps.get(gaps.size() / 2);
    }

    private static View view(EstimateRow row, Entry[] entries, MValue[][] shown) {
        int hits = 0;
        int evidence = 0;
        int misses = 0;
        int gaps = 0;
        int rhs = entries.length - 1;
        for (int slot = 0; slot < rhs; slot++) {
            MValue match = match(entries[slot], shown, slot, row.factor());
            if (match != null) {
                hits++;
                evidence += match.isZero() ? 0 : 1;
            } else if (entries[slot].isNumber()) {
                misses++;
            } else {
                gaps++;
            }
        }
        Entry value = entries[rhs];
        if (!value.isNumber()) {
            return new View(row, hits, evidence, misses, gaps, 0);
        }
        int sign = match(value, shown, rhs, row.valueFactor()) != null
                ? 1
                : match(value, shown, rhs, row.valueFactor().negate()) != null ? -1 : 0;
        int telling = value.value().isZero() ? 0 : sign;
        return new View(
                row, hits + Math.abs(sign), evidence + Math.abs(telling), misses + 1 - Math.abs(sign), gaps, telling);
    }

    private static @Nullable MValue match(Entry entry, MValue[][] shown, int slot, Rational factor) {
        for (MValue[] row : shown) {
            MValue number = row[slot].times(factor);
            if (entry.isBlank() ? number.isZero() : Likeness.isNear(entry, number)) {
                return number;
            }
        }
        return null;
    }
}
