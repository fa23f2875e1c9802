package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.model.Variable.Kind;
import org.lpgrade.recognition.OpeningSearch.RowGuess;
import org.lpgrade.workbook.Address;

/** Completes a first tableau: finds the slack and artificial columns that the student added, and the first basis. */
final class AddedColumns {
    private final List<RowGuess> rows;
    private final List<Integer> order;
    private final Block bare;
    private final List<Line> lines;
    private final List<Integer> spare;
    private final List<Rational> scales = new ArrayList<>();
    private final Truth truth;
    private final Map<Integer, Integer> variableByColumn = new HashMap<>();
    private final BitSet numberColumns;
    private int slips;

    /** @param bare the block with only the problem's own columns in its frame */
    AddedColumns(Target target, List<RowGuess> rows, Block bare, List<Integer> zone) {
        this.rows = rows;
        this.order = Lists.map(rows, RowGuess::constraint);
        this.bare = bare;
        this.lines = bare.page().lines(bare.top(), rows.size());
        this.numberColumns = Line.numberColumns(lines);
        int first = bare.frame().column(0);
        int labels = nextLabels(zone.get(zone.size() - 1));
        // Costs and row numbers, which can look like unit columns, stand on the left; added columns mostly on the
        // right.
        this.spare = zone.stream()
                .filter(column -> !bare.frame().occupies(column) && column <= labels)
                .sorted(Comparator.comparing(this::isBeyondGap)
                        .thenComparing(column -> column < first)
                        .thenComparing(column -> Math.abs(column - first)))
                .toList();
        List<Rational> factors = new ArrayList<>(Collections.nCopies(rows.size(), Rational.ONE));
        for (int row = 0; row < rows.size(); row++) {
            RowGuess guess = rows.get(row);
            Rational size = guess.factor().abs();
            Rational slack = guess.factor()
                    .times(target.program()
                            .constraints()
                            .get(guess.constraint())
                            .relation()
                            .slack());
            // A row multiplied together with its slack is a scaled row, not another standard form.
            boolean withSlack = !size.equals(Rational.ONE)
                    && !slack.isZero()
                    && exact(unit(row, slack)).isPresent();
            scales.add(withSlack ? size : Rational.ONE);
            factors.set(guess.constraint(), guess.factor().over(scales.get(row)));
        }
        this.truth = target.truth(factors);
    }

    /** Past an empty column or a column of words, the next tableau may begin. */
    private boolean isBeyondGap(int column) {
        Frame frame = bare.frame();
        return column > frame.right()
                ? numberColumns.nextClearBit(frame.right()) < column
                : numberColumns.nextClearBit(column) < frame.left();
    }

    /** The first column after the variables' start that is all words, as the next tableau's labels are; else {@code end}. */
    private int nextLabels(int end) {
        for (int column = bare.frame().column(0); column < end; column++) {
            if (!numberColumns.get(column)
                    && Lists.all(bare.column(column), entry -> entry.kind() == Entry.Kind.TEXT)) {
                return column;
            }
        }
        return end;
    }

    Optional<Opening> opening(int knownSlips) {
        Optional<Opening> usual = complete(Reach.RIGHT, knownSlips);
        if (usual.isEmpty()) {
            return complete(Reach.NONE, knownSlips);
        }
        int likeness = usual.get().likeness();
        int shown = usual.get().block().shownBasics();
        return usual.get().showsObjective() && shown == rows.size()
                ? usual
                : complete(Reach.BOTH_SIDES, knownSlips)
                        .filter(wider ->
                                wider.likeness() > likeness || wider.block().shownBasics() > shown)
                        .or(() -> usual);
    }

    /** Where artificials that no row needs are looked for. {@code NONE} is a condensed tableau, with no basic column. */
    private enum Reach {
        NONE,
        RIGHT,
        BOTH_SIDES
    }

    private Optional<Opening> complete(Reach reach, int knownSlips) {
        boolean full = reach != Reach.NONE;
        variableByColumn.clear();
        for (int slot = 0; slot < bare.frame().rhsSlot(); slot++) {
            variableByColumn.put(bare.frame().column(slot), bare.frame().variable(slot));
        }
        slips = knownSlips;
        List<Integer> slacks = Lists.filter(
                truth.variables(variable -> variable.kind() == Kind.SLACK),
                slack -> full
                        || !truth.unitColumns(truth.variable(slack).source()).contains(slack));
        slacks.forEach(slack -> exact(column(slack)).ifPresent(column -> variableByColumn.put(column, slack)));
        boolean anyFound = variableByColumn.size() > bare.frame().rhsSlot();
        for (int slack : slacks) {
            if (!variableByColumn.containsValue(slack)
                    && !((anyFound || slacks.size() == 1) && placeMiscopied(slack))) {
                return Optional.empty();
            }
        }
        if (full) {
            placeArtificials(reach);
        }
        Frame frame = Frame.of(
                variableByColumn,
                bare.frame().column(bare.frame().rhsSlot()),
                bare.frame().sign());
        Optional<Opening> best = Optional.empty();
        for (List<Integer> basis : Choices.of(Lists.tabulate(rows.size(), row -> basicCandidates(row, frame)))) {
            Block block = new Block(bare.page(), bare.top(), frame, basis, signedScales(basis));
            if (truth.isComplete(block) && truth.of(basis).isPresent()) {
                Opening opening = opening(Twins.resolve(
                        block,
                        truth,
                        v -> frame.shows(v) || basis.contains(v),
                        other -> opening(other).likeness()));
                best = best.filter(earlier -> earlier.likeness() >= opening.likeness())
                        .or(() -> Optional.of(opening));
                // Where a row has no unit column, a second row of estimates may still tell for an artificial.
                if (opening.showsObjective() && Lists.all(block.scales(), scale -> scale.signum() > 0)) {
                    break;
                }
            }
        }
        return best;
    }

    private Opening opening(Block block) {
        List<Tableau> tableau = List.of(truth.of(block.basis()).orElseThrow());
        int below = EstimateViews.likeness(block, tableau, 1);
        int above = EstimateViews.likeness(block, tableau, -1);
        // A row of costs is the first tableau's c_j − z_j too. The row of estimates is the one nearer to the body.
        int side = below != above ? Integer.signum(below - above) : distance(block, 1) <= distance(block, -1) ? 1 : -1;
        return new Opening(truth, block, slips, Math.max(below, above), side, order);
    }

    private static int distance(Block block, int side) {
        Address edge = side > 0 ? block.range().last() : block.range().first();
        List<Line> lines = EstimateViews.linesOn(block, side, line -> false);
        return lines.isEmpty() ? Integer.MAX_VALUE : Math.abs(lines.get(0).row() - edge.row());
    }

    private void placeArtificials(Reach reach) {
        List<Integer> artificials = truth.artificials();
        for (int artificial : artificials) {
            if (shownUnits(artificial).isEmpty()) {
                exact(column(artificial)).ifPresent(column -> variableByColumn.put(column, artificial));
            }
        }
        int placed;
        do {
            placed = variableByColumn.size();
            placeUnneeded(reach);
        } while (variableByColumn.size() > placed);
        // Where all rows but one have an artificial, and some row needs none, the last one's column is there too.
        boolean everyRow = Lists.count(artificials, variableByColumn::containsValue) == artificials.size() - 1
                && Lists.any(
                        artificials,
                        artificial -> variableByColumn.containsValue(artificial)
                                && shownUnits(artificial).size() > 1);
        for (int artificial : artificials) {
            if (shownUnits(artificial).isEmpty() || (everyRow && !variableByColumn.containsValue(artificial))) {
                placeMiscopied(artificial);
            }
        }
    }

    /** Some courses give every row an artificial, needed or not. Such a column must adjoin the others. */
    private void placeUnneeded(Reach reach) {
        for (int column : spare) {
            if (adjoins(column)
                    && !variableByColumn.containsKey(column)
                    && (reach == Reach.BOTH_SIDES || column > Collections.min(variableByColumn.keySet()))) {
                Lists.first(
                                truth.artificials(),
                                a -> !variableByColumn.containsValue(a)
                                        && ColumnSearch.slips(lines, column, column(a)) == 0)
                        .ifPresent(artificial -> variableByColumn.put(column, artificial));
            }
        }
    }

    /** Takes a column beside the others that is wrong in one cell, and if possible not another variable's. */
    private boolean placeMiscopied(int variable) {
        List<Integer> artificials = truth.artificials();
        int row = rowOf(variable);
        Optional<Integer> found = spare.stream()
                .filter(column -> !variableByColumn.containsKey(column) && adjoins(column))
                .filter(column -> column > bare.frame().left() || !truth.isArtificial(variable))
                .filter(column -> lines.size() > 1 && ColumnSearch.slips(lines, column, column(variable)) == 1)
                .filter(column -> Lists.all(
                        lines,
                        line -> line.at(column).isNumber() || line.at(column).isBlank()))
                .filter(column -> !lines.get(row).at(column).value().isZero() || isAmongAdded(column))
                .filter(column -> column < Collections.max(variableByColumn.keySet()) || !Ratios.fill(bare, column))
                .min(Comparator.comparing(column ->
                        Lists.any(artificials, a -> ColumnSearch.slips(lines, column, column(a)) == 0)));
        found.ifPresent(column -> variableByColumn.put(column, variable));
        slips += found.isPresent() ? 1 : 0;
        return found.isPresent();
    }

    /** Tells a unit column whose 1 was forgotten from the zeros of a z column or a column of costs. */
    private boolean isAmongAdded(int column) {
        return column > bare.frame().column(0)
                && numberColumns.get(column)
                && IntStream.of(column - 1, column + 1)
                        .mapToObj(variableByColumn::get)
                        .anyMatch(neighbour ->
                                neighbour != null && !truth.variable(neighbour).isStructural());
    }

    private boolean adjoins(int column) {
        return variableByColumn.containsKey(column - 1) || variableByColumn.containsKey(column + 1);
    }

    /** The variables that may be basic in a row, the likeliest first. */
    private List<Integer> basicCandidates(int row, Frame frame) {
        int constraint = rows.get(row).constraint();
        List<Integer> units = truth.unitColumns(constraint);
        List<Integer> omitted = Lists.filter(units, v -> !frame.shows(v) && !truth.isArtificial(v));
        List<Integer> shown = Lists.filter(units, frame::shows);
        if (!omitted.isEmpty() || !shown.isEmpty()) {
            // A condensed tableau shows a unit column only if it is not basic, and then an artificial is.
            return omitted.isEmpty()
                    ? Stream.concat(shown.stream(), units.stream()).distinct().toList()
                    : omitted;
        }
        // No unit column: the surplus variable is basic with −1, or the artificial is basic but not written.
        return Stream.concat(
                        truth.variables(v -> v.kind() == Kind.SLACK && v.source() == constraint).stream(),
                        units.stream())
                .toList();
    }

    private List<Rational> signedScales(List<Integer> basis) {
        return Lists.tabulate(
                rows.size(),
                row -> scales.get(row)
                        .times(truth.form()
                                .rows()
                                .get(rows.get(row).constraint())
                                .get(basis.get(row))));
    }

    private List<Integer> shownUnits(int artificial) {
        return Lists.filter(truth.unitColumns(truth.variable(artificial).source()), variableByColumn::containsValue);
    }

    private Optional<Integer> exact(List<Rational> numbers) {
        return Lists.first(
                spare,
                column -> !variableByColumn.containsKey(column) && ColumnSearch.slips(lines, column, numbers) == 0);
    }

    /** An added variable's column as this student would write it. */
    private List<Rational> column(int variable) {
        int row = rowOf(variable);
        Rational entry =
                truth.form().rows().get(truth.variable(variable).source()).get(variable);
        return unit(row, entry.times(scales.get(row)));
    }

    private int rowOf(int added) {
        return order.indexOf(truth.variable(added).source());
    }

    private List<Rational> unit(int row, Rational entry) {
        Rational written = entry.times(bare.frame().sign());
        return Lists.tabulate(rows.size(), i -> i == row ? written : Rational.ZERO);
    }
}
