package org.lpgrade.exercise.simplex.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Effort;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Names;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.number.Likeness;
import org.lpgrade.sheet.table.Heading;
import org.lpgrade.sheet.table.Table;

/**
 * Decides which column of a table is which variable's, once it is known what each row should hold. It is a beam search
 * from left to right, in which each column is either passed over or given to a variable. Numbers, headers and the usual
 * order all count, so a column that is wrong still gets its variable from its place.
 */
final class ColumnSearch {
    private static final int WIDTH = 12;
    private static final int SPARE_COLUMNS = 5;
    private static final int WIDEST_GAP = 4;

    /**
     * What to look for.
     *
     * @param objective the tableau whose estimates, or reduced costs (z − c), most likely stand beside the rows
     * @param variables in their usual order
     * @param optional those that need no column
     * @param sign as in {@link Frame#sign}
     */
    record Wanted(
            List<Tableau> tableaux,
            Tableau objective,
            List<Rational> scales,
            List<Integer> variables,
            Set<Integer> optional,
            int sign) {}

    /** @param cost the penalty for columns that are out of order, and for gaps between them */
    record Found(Frame frame, int cost) {}

    /**
     * The columns assigned so far, as a list linked from the latest one back.
     *
     * @param index the position in {@link Wanted#variables} of the variable last placed
     * @param owed the penalty for the columns passed over since then, charged only if another variable is placed
     */
    private record Partial(
            @Nullable Partial before, int column, int index, BitSet placed, int gain, int cost, int owed) {}

    /**
     * One variable's column.
     *
     * @param cells for each row, the numbers that it may hold
     * @param telling its estimate, and that estimate's M part and constant. Finding one in a nearby line, with either
     *     sign, tells apart columns whose other numbers are alike
     */
    private record Sought(int variable, List<List<MValue>> cells, List<MValue> telling) {}

    private final Table table;
    private final Effort effort;
    private final List<Integer> columns;
    private final List<Line> neighbours;
    private final Map<Integer, String> header = new HashMap<>();
    private final Map<String, Integer> names;

    ColumnSearch(Table table, Map<String, Integer> names, @Nullable PathStep last, Effort effort) {
        this.effort = effort;
        this.table = table;
        this.columns = table.columns();
        this.names = names;
        int top = table.page().indexOf(table.range().first().row());
        int bottom = table.page().indexOf(table.range().last().row());
        this.neighbours = IntStream.of(top - 2, top - 1, bottom + 1, bottom + 2)
                .filter(index -> index >= 0 && index < table.page().size())
                .mapToObj(table.page()::line)
                .toList();
        List<Integer> span =
                Lists.tabulate(table.range().last().column() - columns.get(0) + 2, k -> columns.get(0) + k);
        Labels.header(table.page(), table.lines().get(0), columns, last).stream()
                .findFirst()
                .ifPresent(cell -> {
                    Line line = table.page()
                            .line(table.page().indexOf(cell.address().row()));
                    span.forEach(column -> header.put(column, line.at(column).text()));
                });
    }

    /** One frame for each column that may be the right-hand side: the best match, and those close to it. */
    List<Found> frames(Wanted wanted) {
        Sought rhs = sought(wanted, Frame.RHS);
        int[] gains = columns.stream().mapToInt(column -> gain(rhs, column)).toArray();
        int least = Math.max(
                Arrays.stream(gains).max().orElseThrow() - Weights.SLIP - Weights.LONG_NUMBER,
                -Weights.SLIP * (table.height() + 1) / 2);
        return Lists.flatMap(
                Lists.indices(gains.length, k -> gains[k] >= least),
                k -> around(wanted, columns.get(k)).stream().toList());
    }

    private Optional<Found> around(Wanted wanted, int rhs) {
        List<Integer> zone = zone(rhs, wanted.variables().size() + SPARE_COLUMNS);
        int count = wanted.variables().size();
        effort.spend(zone.size() * count * (table.height() + WIDTH / 2));
        List<Sought> sought = Lists.map(wanted.variables(), variable -> sought(wanted, variable));
        int[][] gains = new int[zone.size()][count];
        // prospects[k][v] is the best gain for variable v in column k or later. It keeps the search from giving v a
        // similar column when a better one lies ahead.
        int[][] prospects = new int[zone.size() + 1][count];
        Arrays.setAll(
                prospects[zone.size()],
                v -> wanted.optional().contains(wanted.variables().get(v)) ? 0 : Short.MIN_VALUE);
        for (int k = zone.size() - 1; k >= 0; k--) {
            int column = zone.get(k);
            int ratios = column > rhs && RatioColumns.fill(table.lines(), column, rhs, zone) ? Weights.SMALL_CHANGE : 0;
            for (int v = 0; v < count; v++) {
                gains[k][v] = column == rhs ? Short.MIN_VALUE : gain(sought.get(v), column) - ratios;
                prospects[k][v] = Math.max(prospects[k + 1][v], gains[k][v]);
            }
        }
        List<Partial> beam = List.of(new Partial(null, -1, -1, new BitSet(), 0, 0, 0));
        for (int k = 0; k < zone.size(); k++) {
            beam = advance(beam, zone.get(k), rhs, gains[k], prospects[k + 1]);
        }
        Partial best = beam.get(0);
        Map<Integer, Integer> variableByColumn = new HashMap<>();
        for (Partial part = best; part != null; part = part.before()) {
            if (part.index() >= 0 && part.column() != rhs) {
                variableByColumn.put(part.column(), wanted.variables().get(part.index()));
            }
        }
        if (variableByColumn.isEmpty() || outlook(best, prospects[zone.size()]) < Short.MIN_VALUE / 2) {
            return Optional.empty();
        }
        boolean ratios = Lists.any(
                zone,
                other -> other < rhs
                        && other >= rhs - 2
                        && RatioColumns.fill(table.lines(), rhs, other, zone)
                        && !variableByColumn.containsKey(other));
        return Optional.of(new Found(
                Frame.of(variableByColumn, rhs, wanted.sign()), best.cost() + (ratios ? Weights.CONTRARY_CAPTION : 0)));
    }

    private List<Partial> advance(List<Partial> beam, int column, int rhs, int[] gains, int[] prospects) {
        record Ranked(Partial partial, int outlook) {}
        List<Ranked> next = new ArrayList<>();
        int gap = isZero(column) ? 0 : hasOwnNumbers(column) ? Weights.PASSED_COLUMN : Weights.GAP;
        for (Partial part : beam) {
            int outlook = outlook(part, prospects);
            if (column == rhs) {
                next.add(new Ranked(
                        new Partial(
                                part, column, part.index(), part.placed(), part.gain(), part.cost() + part.owed(), 0),
                        outlook - part.owed()));
                continue;
            }
            boolean started = part.column() >= 0;
            next.add(new Ranked(
                    new Partial(
                            part.before(),
                            part.column(),
                            part.index(),
                            part.placed(),
                            part.gain(),
                            part.cost(),
                            started ? part.owed() + gap : 0),
                    outlook - (started && column < rhs ? part.owed() + gap : 0)));
            for (int v = part.placed().nextClearBit(0);
                    v < gains.length;
                    v = part.placed().nextClearBit(v + 1)) {
                int cost = part.owed()
                        + (v < part.index() ? Weights.OUT_OF_ORDER : 0)
                        + (part.column() == rhs && part.index() >= 0 ? Weights.NEW_LAYOUT : 0);
                if (gains[v] - prospects[v] - cost >= -Weights.BEAM) {
                    BitSet placed = new BitSet();
                    placed.or(part.placed());
                    placed.set(v);
                    next.add(new Ranked(
                            new Partial(part, column, v, placed, part.gain() + gains[v], part.cost() + cost, 0),
                            outlook + gains[v] - prospects[v] - cost));
                }
            }
        }
        next.sort(Comparator.comparingInt(ranked -> -ranked.outlook()));
        int least = next.get(0).outlook() - Weights.NEW_CONVENTION;
        return Lists.map(
                Lists.filter(next.subList(0, Math.min(WIDTH, next.size())), ranked -> ranked.outlook() >= least),
                Ranked::partial);
    }

    private static int outlook(Partial part, int[] prospects) {
        int outlook = part.gain() - part.cost();
        for (int v = part.placed().nextClearBit(0);
                v < prospects.length;
                v = part.placed().nextClearBit(v + 1)) {
            outlook += prospects[v];
        }
        return outlook;
    }

    /** The columns near the right-hand side, left to right. An empty one counts if it has a header or stands between two. */
    private List<Integer> zone(int rhs, int reach) {
        List<Integer> zone = new ArrayList<>(List.of(rhs));
        for (int side : new int[] {-1, 1}) {
            for (int column = rhs + side, left = reach, gap = 0;
                    column >= 0 && left > 0 && gap <= WIDEST_GAP;
                    column += side) {
                gap = table.hasNumbersIn(column) ? 0 : gap + 1;
                left -= isZero(column) ? 0 : 1;
                if (gap <= 1 || !header.getOrDefault(column, "").isEmpty() || !isZero(column)) {
                    zone.add(column);
                }
            }
        }
        Collections.sort(zone);
        return zone;
    }

    /** A column with a single 1 does not count: it may be an unused column of a ready-made template. */
    private boolean hasOwnNumbers(int column) {
        List<MValue> numbers =
                Lists.filter(Lists.map(table.lines(), line -> line.at(column).value()), number -> !number.isZero());
        return !numbers.isEmpty() && !numbers.equals(List.of(MValue.ONE));
    }

    private boolean isZero(int column) {
        return Lists.all(
                table.lines(),
                line -> line.at(column).value().isZero() && line.at(column).kind() != Entry.Kind.TEXT);
    }

    private Sought sought(Wanted wanted, int variable) {
        MValue estimate = Frame.estimate(wanted.objective(), variable);
        int sign = variable == Frame.RHS ? 1 : wanted.sign();
        return new Sought(
                variable,
                Lists.tabulate(
                        table.height(),
                        row -> Lists.map(
                                wanted.tableaux(),
                                tableau -> MValue.of(Frame.cell(tableau, row, variable)
                                        .times(wanted.scales().get(row))
                                        .times(sign)))),
                Lists.filter(
                        estimate.hasM()
                                ? List.of(estimate, MValue.of(estimate.m()), MValue.of(estimate.constant()))
                                : List.of(estimate),
                        number -> !number.isZero()));
    }

    private int gain(Sought sought, int column) {
        String name = header.getOrDefault(column, "");
        Integer named = names.get(Names.normal(name));
        int gain = named != null
                ? (named == sought.variable() ? Weights.SAME_LABEL : -Weights.NAME_OF_ANOTHER)
                : Heading.of(name) == Heading.RATIOS
                        ? -Weights.CONTRARY_CAPTION
                        : name.isEmpty() && !header.isEmpty() ? -Weights.SAME_HEADER : 0;
        gain += standsBeside(sought.telling(), column) ? Weights.ONE : 0;
        for (int row = 0; row < table.height(); row++) {
            Entry entry = table.at(row, column);
            int cell = entry.kind() == Entry.Kind.TEXT
                    ? -2 * Weights.SLIP
                    : entry.isBlank() ? -Weights.SLIP - Weights.GAP : -Weights.SLIP;
            for (MValue number : sought.cells().get(row)) {
                Likeness likeness = Likeness.of(entry, number);
                if (likeness != Likeness.UNLIKE) {
                    cell = Math.max(cell, likeness == Likeness.FAINT || entry.isBlank() ? 0 : Weights.worth(number));
                } else if (Likeness.isNegated(entry, number)) {
                    cell = Math.max(cell, -Weights.KNOWN_SLIP);
                }
            }
            gain += cell;
        }
        return gain;
    }

    private boolean standsBeside(List<MValue> numbers, int column) {
        for (MValue number : numbers) {
            for (Line line : neighbours) {
                if (Likeness.isNear(line.at(column), number) || Likeness.isNegated(line.at(column), number)) {
                    return true;
                }
            }
        }
        return false;
    }
}
