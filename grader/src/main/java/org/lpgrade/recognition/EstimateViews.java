package org.lpgrade.recognition;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.recognition.EstimateRow.Kind;

/** Holds one line against every way of writing a block's estimates. */
final class EstimateViews {
    private static final int LINES_ABOVE = 3;
    private static final int LINES_BELOW = 6;
    private static final int MOST_ROWS = 3;
    private static final Rational SMALLEST_M = Rational.of(10);

    /**
     * One way to read a line.
     *
     * @param evidence the agreeing cells that are not zero
     * @param valueSign the sign with which the objective's value agrees; 0 if it does not, or with either
     */
    record View(EstimateRow row, int hits, int evidence, int misses, int gaps, int valueSign) {
        int rank() {
            return hits - misses;
        }
    }

    private final Block block;
    private final Tableau[] expected;
    private final Entry[] entries;
    private final int[] variables;
    private final Line line;
    private final List<Projection> numericM;

    private EstimateViews(Block block, List<Tableau> expected, Line line, List<Projection> numericM) {
        this.numericM = numericM;
        this.block = block;
        this.expected = expected.toArray(Tableau[]::new);
        this.entries = new Entry[block.frame().size()];
        this.variables = new int[entries.length];
        Arrays.setAll(entries, slot -> line.at(block.frame().column(slot)));
        Arrays.setAll(variables, block.frame()::variable);
        this.line = line;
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
        boolean penalised = hasM(block, expected.get(0));
        int real = 0;
        int penalty = 0;
        boolean apart = false;
        int reached = (side > 0 ? block.range().last() : block.range().first()).row() + side;
        for (Line line :
                linesOn(block, side, other -> false).stream().limit(MOST_ROWS).toList()) {
            if (Math.abs(line.row() - reached) > 1) {
                break;
            }
            apart |= block.page().indexOf(reached) == block.page().indexOf(reached + 1);
            reached = line.row();
            View best = new EstimateViews(block, expected, line, List.of())
                    .views(List.of(Kind.ESTIMATES)).stream()
                            .filter(view -> view.row().projection().showsConstant()
                                    || !view.row().isScaled())
                            .max(Comparator.comparingInt(View::rank))
                            .orElseThrow();
            if (best.row().projection().showsConstant()) {
                real = Math.max(real, best.rank());
            } else if (!apart) {
                // Past an empty row, this is rather the next tableau: phase 1's row can equal a constraint.
                // A row of zeros may end phase 1, but it may as well be the first z_j.
                penalty = Math.max(penalty, best.rank() - (best.evidence() == 0 ? 1 : 0));
            }
        }
        boolean twoRows =
                penalised && 2 * Math.min(real, penalty) >= block.frame().size();
        return twoRows ? real + penalty : Math.max(real, penalty);
    }

    /**
     * In order of preference among equally good ones.
     *
     * @param numericM the number that the student is known to use for M, if any
     */
    static List<View> of(Block block, List<Tableau> expected, Line line, List<Projection> numericM) {
        return new EstimateViews(block, expected, line, numericM).views(List.of(Kind.values()));
    }

    private List<View> views(List<Kind> kinds) {
        List<View> views = new ArrayList<>();
        List<Projection> projections = projections();
        for (Kind kind : kinds) {
            for (Projection projection : projections) {
                views.add(view(kind, projection, Rational.ONE));
                views.add(view(kind, projection, Rational.MINUS_ONE));
            }
        }
        if (numericM.isEmpty() && views.stream().allMatch(view -> view.misses() > 0)) {
            Stream.of(expected.length - 1, 0)
                    .distinct()
                    .flatMap(k -> inferred(expected[k], projections))
                    .filter(view -> kinds.contains(view.row().kind()))
                    .forEach(views::add);
        }
        return views;
    }

    private static boolean hasM(Block block, Tableau tableau) {
        boolean hasM = false;
        for (int variable : block.frame().variables()) {
            hasM |= Frame.estimate(tableau, variable).hasM();
        }
        for (int variable : block.basis()) {
            hasM |= tableau.costs().get(variable).hasM();
        }
        return hasM;
    }

    private List<Projection> projections() {
        if (!hasM(block, expected[0])) {
            return List.of(Projection.WHOLE, Projection.PENALTY);
        }
        if (!numericM.isEmpty()) {
            return List.of(numericM.get(0), Projection.WHOLE, Projection.CONSTANT, Projection.PENALTY);
        }
        return line.entries().stream().anyMatch(entry -> entry.text().contains("ω"))
                ? List.of(Projection.WHOLE, Projection.NEGATIVE_OMEGA)
                : List.of(Projection.WHOLE, Projection.CONSTANT, Projection.PENALTY);
    }

    /** Views with a number taken from the line itself: its scale, or its value of M. The other cells must confirm it. */
    private Stream<View> inferred(Tableau tableau, List<Projection> projections) {
        Set<EstimateRow> guesses = new LinkedHashSet<>();
        for (int slot = 0; slot < block.frame().rhsSlot(); slot++) {
            Entry entry = entries[slot];
            int variable = block.frame().variable(slot);
            if (!entry.isPlainNumber() || entry.value().isZero()) {
                continue;
            }
            Rational written = entry.value().constant();
            MValue estimate = tableau.estimates().get(variable);
            for (Projection projection : projections) {
                MValue shown = projection.of(estimate);
                if (!shown.hasM() && !shown.isZero()) {
                    guesses.add(row(Kind.ESTIMATES, projection, written.over(shown.constant())));
                }
            }
            addValueOfM(guesses, Kind.ESTIMATES, estimate, written);
            addValueOfM(guesses, Kind.Z, estimate.plus(tableau.costs().get(variable)), written);
            addValueOfM(guesses, Kind.UNPRICED, tableau.costs().get(variable).negate(), written);
        }
        // Beside a large M, a wrong guess still looks near. The right one is the one that gives the very numbers.
        return guesses.stream()
                .map(guess -> view(guess.kind(), guess.projection(), guess.factor()))
                .filter(view -> view.evidence() >= 2 + view.misses() && view.misses() <= 1)
                .sorted(Comparator.comparing(this::distance));
    }

    /** The median gap between the line and a view of it. */
    private Rational distance(View view) {
        List<Rational> gaps = IntStream.range(0, block.frame().size())
                .filter(slot -> !entries[slot].value().isZero())
                .mapToObj(slot -> entries[slot]
                        .value()
                        .constant()
                        .abs()
                        .minus(view.row()
                                .expected(
                                        expected[expected.length - 1],
                                        block.frame().variable(slot))
                                .constant()
                                .abs())
                        .abs())
                .sorted()
                .toList();
        return gaps.get(gaps.size() / 2);
    }

    private void addValueOfM(Set<EstimateRow> guesses, Kind kind, MValue whole, Rational written) {
        if (whole.hasM()) {
            int sign = written.signum() * whole.signum();
            Rational m =
                    written.times(sign).minus(whole.constant()).over(whole.m()).round(0, RoundingMode.HALF_UP);
            if (m.compareTo(SMALLEST_M) >= 0) {
                guesses.add(row(kind, Projection.withM(m), Rational.of(sign)));
            }
        }
    }

    private EstimateRow row(Kind kind, Projection projection, Rational factor) {
        return new EstimateRow(line, kind, projection, factor, factor.abs());
    }

    private View view(Kind kind, Projection projection, Rational factor) {
        EstimateRow row = row(kind, projection, factor);
        int hits = 0;
        int evidence = 0;
        int misses = 0;
        int gaps = 0;
        for (int slot = 0; slot < entries.length - 1; slot++) {
            MValue match = match(entries[slot], row, variables[slot], 1);
            hits += match != null ? 1 : 0;
            evidence += match != null && !match.isZero() ? 1 : 0;
            misses += match == null && entries[slot].isNumber() ? 1 : 0;
            gaps += match == null && !entries[slot].isNumber() ? 1 : 0;
        }
        Entry value = entries[entries.length - 1];
        if (!value.isNumber()) {
            return new View(row, hits, evidence, misses, gaps, 0);
        }
        int sign = match(value, row, Frame.RHS, 1) != null ? 1 : match(value, row, Frame.RHS, -1) != null ? -1 : 0;
        int telling = value.value().isZero() ? 0 : sign;
        return new View(
                row, hits + Math.abs(sign), evidence + Math.abs(telling), misses + 1 - Math.abs(sign), gaps, telling);
    }

    private @Nullable MValue match(Entry entry, EstimateRow row, int variable, int sign) {
        for (Tableau tableau : expected) {
            MValue number = row.expected(tableau, variable).times(sign);
            if (entry.isBlank() ? number.isZero() : Likeness.isNear(entry, number)) {
                return number;
            }
        }
        return null;
    }
}
