package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.recognition.OpeningSearch.RowGuess;
import org.lpgrade.workbook.Deadline;

/**
 * Given which line holds which constraint, finds the right-hand side and, on one side of it, a column for each of the
 * problem's own variables. Where several columns would do, the problem's own order wins.
 */
final class ColumnSearch {
    /** One miscopied cell weighs more than any disorder among the columns. */
    private static final int SLIP = 1_000;

    private static final int MARGIN_COLUMNS = 5;
    private static final int WIDEST_GAP = 3;

    private final List<Line> lines;
    private final List<Integer> zone;
    private final Deadline deadline;
    private final int[][] slips;
    private final int[] fewestSlips;
    private final int[] chosen;
    private int[] best = new int[0];
    private int bestCost;

    private ColumnSearch(List<Line> lines, List<Integer> zone, List<List<Rational>> wanted, Deadline deadline) {
        this.lines = lines;
        this.zone = zone;
        this.deadline = deadline;
        this.chosen = new int[wanted.size()];
        this.slips = new int[wanted.size()][zone.size()];
        this.fewestSlips = new int[wanted.size()];
        Arrays.fill(fewestSlips, SLIP);
        for (int variable = 0; variable < slips.length; variable++) {
            for (int index = 0; index < zone.size(); index++) {
                slips[variable][index] = slips(lines, zone.get(index), wanted.get(variable));
                fewestSlips[variable] = Math.min(fewestSlips[variable], slips[variable][index]);
            }
        }
    }

    static List<Opening> openings(
            Target target, Sketch sketch, Page page, int top, List<RowGuess> rows, Deadline deadline) {
        List<Line> lines = page.lines(top, rows.size());
        int count = sketch.variables().size();
        List<Rational> wantedRhs = column(sketch, rows, count);
        List<Opening> openings = new ArrayList<>();
        BitSet numberColumns = Line.numberColumns(lines);
        for (int rhs = numberColumns.nextSetBit(0); rhs >= 0; rhs = numberColumns.nextSetBit(rhs + 1)) {
            int rhsSlips = slips(lines, rhs, wantedRhs);
            if (rhsSlips > Math.min(sketch.slips(), rows.size() / 2)) {
                continue;
            }
            List<List<Rational>> wanted = Lists.tabulate(count, k -> column(sketch, rows, k));
            for (int side : new int[] {-1, 1}) {
                List<Integer> zone = zone(lines, rhs, side, count + 2 * rows.size() + MARGIN_COLUMNS);
                for (Choice choice :
                        new ColumnSearch(lines, zone, wanted, deadline).choices(sketch.slips() - rhsSlips, side)) {
                    Block bare = Block.unscaled(page, top, rows.size(), choice.frame(sketch, rhs), List.of());
                    if (bare.objectiveRows() >= Math.max(2, rows.size())) {
                        continue;
                    }
                    new AddedColumns(target, rows, bare, zone)
                            .opening(rhsSlips + choice.slips())
                            .filter(opening -> opening.slips() <= sketch.slips() && opening.isCompact())
                            .ifPresent(openings::add);
                }
            }
        }
        return openings;
    }

    private static List<Rational> column(Sketch sketch, List<RowGuess> rows, int index) {
        List<Rational> column = new ArrayList<>(rows.size());
        for (RowGuess row : rows) {
            column.add(sketch.rows().get(row.constraint()).get(index).times(row.factor()));
        }
        return column;
    }

    static int slips(List<Line> lines, int column, List<Rational> numbers) {
        int slips = 0;
        for (int row = 0; row < lines.size(); row++) {
            slips += Likeness.isCopy(lines.get(row).at(column), numbers.get(row)) ? 0 : 1;
        }
        return slips;
    }

    /** The columns on one side of the right-hand side that may belong to the tableau, left to right. */
    private static List<Integer> zone(List<Line> lines, int rhs, int side, int width) {
        List<Integer> zone = new ArrayList<>();
        int filled = 0;
        for (int column = rhs + side, gap = 0; column >= 0 && filled < width && gap <= WIDEST_GAP; column += side) {
            boolean empty = true;
            for (Line line : lines) {
                empty &= line.at(column).isBlank();
            }
            gap = empty ? gap + 1 : 0;
            filled += empty ? 0 : 1;
            zone.add(column);
        }
        Collections.sort(zone);
        return zone;
    }

    /** A column of the sheet for each variable, and how many of their cells are miscopied. */
    private record Choice(List<Integer> columns, int slips) {
        Frame frame(Sketch sketch, int rhs) {
            Map<Integer, Integer> variableByColumn = new HashMap<>();
            for (int k = 0; k < columns.size(); k++) {
                variableByColumn.put(columns.get(k), sketch.variables().get(k));
            }
            return Frame.of(variableByColumn, rhs, sketch.sign());
        }
    }

    /** A column of costs may equal its neighbour, so the nearest and the farthest choice both get a hearing. */
    private List<Choice> choices(int slipsLeft, int side) {
        Optional<Choice> nearest = run(slipsLeft, side);
        return nearest.isEmpty()
                ? List.of()
                : Lists.distinct(List.of(nearest.get(), run(slipsLeft, -side).orElseThrow()));
    }

    /** @param direction 1 to prefer the leftmost of equally good columns, -1 the rightmost */
    private Optional<Choice> run(int slipsLeft, int direction) {
        best = new int[0];
        bestCost = (slipsLeft + 1) * SLIP;
        int least = 0;
        for (int fewest : fewestSlips) {
            least += fewest;
        }
        if (least <= slipsLeft) {
            choose(0, 0, least * SLIP, direction);
        }
        return best.length == 0
                ? Optional.empty()
                : Optional.of(new Choice(Lists.tabulate(best.length, k -> zone.get(best[k])), bestCost / SLIP));
    }

    /** Branch and bound; {@code floor} is the least that the variables still to be placed must cost. */
    private void choose(int variable, int cost, int floor, int direction) {
        deadline.check();
        if (variable == chosen.length) {
            best = chosen.clone();
            bestCost = cost;
            return;
        }
        int rest = floor - fewestSlips[variable] * SLIP;
        for (int step = 0; step < zone.size(); step++) {
            int index = direction > 0 ? step : zone.size() - 1 - step;
            if (cost + slips[variable][index] * SLIP + rest >= bestCost) {
                continue;
            }
            int disorder = variable > 0 && index != chosen[variable - 1] + 1 ? 1 : 0;
            // A slack's column is often one cell away from a real one, and is the last to be taken for it.
            disorder += slips[variable][index] > 0 && isUnitColumn(index) ? SLIP / 10 : 0;
            int total = cost + slips[variable][index] * SLIP + disorder;
            if (total + rest < bestCost && isFree(index, variable) && holdsNumbers(index, slips[variable][index])) {
                chosen[variable] = index;
                choose(variable + 1, total, rest, direction);
            }
        }
    }

    private boolean isUnitColumn(int index) {
        Rational sum = Rational.ZERO;
        for (Line line : lines) {
            sum = sum.plus(line.at(zone.get(index)).value().constant().abs());
        }
        return sum.equals(Rational.ONE);
    }

    private boolean isFree(int index, int placed) {
        for (int variable = 0; variable < placed; variable++) {
            if (chosen[variable] == index) {
                return false;
            }
        }
        return true;
    }

    /** An empty column is not a miscopied one. */
    private boolean holdsNumbers(int index, int columnSlips) {
        return columnSlips == 0
                || Lists.any(lines, line -> line.at(zone.get(index)).isNumber());
    }
}
