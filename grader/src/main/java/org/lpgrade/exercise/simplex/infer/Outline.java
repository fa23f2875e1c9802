package org.lpgrade.exercise.simplex.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.roles.Labels;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Names;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.table.Heading;
import org.lpgrade.sheet.table.Table;

/**
 * Where the constraint rows of a first tableau may stand.
 *
 * @param columns those of the sheet that hold a variable, left to right
 * @param rhs the column of the right-hand sides
 */
public record Outline(Table table, List<Integer> columns, int rhs) {
    private static final int LINES_A_SIDE = 3;
    private static final int WIDEST_GAP = 3;
    private static final Pattern BASIC_LABEL = Pattern.compile("[xsyh][1-9]\\d?");

    public int height() {
        return table.height();
    }

    public int width() {
        return columns.size();
    }

    public Spot spot() {
        Range rows = table.range();
        return new Spot(
                table.page(),
                new Range(
                        new Address(rows.first().row(), Math.min(columns.get(0), rhs)),
                        new Address(rows.last().row(), Math.max(columns.get(width() - 1), rhs))));
    }

    /** The variables' numbers in a line of the sheet, then the one in the right-hand side's column. */
    List<MValue> numbersOf(Line line) {
        return Lists.tabulate(
                width() + 1, j -> line.at(j < width() ? columns.get(j) : rhs).value());
    }

    /** A constraint's coefficients, then its right-hand side. */
    List<Rational> row(int row) {
        return Lists.map(numbersOf(table.lines().get(row)), MValue::constant);
    }

    Rational at(int row, int variable) {
        return table.at(row, columns.get(variable)).value().constant();
    }

    /** The variables whose only number is this one, in this row. */
    List<Integer> unitColumns(int row, Rational unit) {
        return Lists.indices(width(), j -> at(row, j).equals(unit) && isUnit(j));
    }

    /** Whether every row has a slack, a surplus or an artificial variable in sight. */
    public boolean showsBasis() {
        return Lists.indices(
                        height(),
                        row -> unitColumns(row, Rational.ONE).isEmpty()
                                && unitColumns(row, Rational.MINUS_ONE).isEmpty())
                .isEmpty();
    }

    /** The lines that may hold costs or estimates: below the rows and then above them, the nearest first. */
    List<Line> neighbours() {
        Page page = table.page();
        List<Line> lines = new ArrayList<>();
        int pitch =
                height() > 1 ? table.lines().get(1).row() - table.lines().get(0).row() : 1;
        for (int side : new int[] {1, -1}) {
            int reached = table.lines().get(side > 0 ? height() - 1 : 0).row();
            int left = LINES_A_SIDE;
            for (int index = page.indexOf(reached) + side;
                    left > 0
                            && index >= 0
                            && index < page.size()
                            && Math.abs(page.line(index).row() - reached) <= WIDEST_GAP;
                    index += side) {
                Line line = page.line(index);
                int words = Lists.count(columns, column -> line.at(column).kind() == Entry.Kind.TEXT);
                boolean header = words > 1
                        && 2 * words >= width()
                        && Lists.none(
                                columns, column -> Heading.of(line.at(column).text()) == Heading.ESTIMATE_NAME);
                // At a header, a constraint, or an empty row once there is a line, the next tableau begins.
                if ((side > 0 && header)
                        || hasBasicLabel(line)
                        || (!lines.isEmpty() && Math.abs(line.row() - reached) > pitch)) {
                    break;
                }
                if (2 * words < width()
                        && Lists.any(columns, column -> line.at(column).isNumber())) {
                    lines.add(line);
                }
                reached = line.row();
                left--;
            }
        }
        return lines;
    }

    boolean hasBasicLabel(Line line) {
        int left = Math.min(columns.get(0), rhs);
        return IntStream.range(Math.max(0, left - WIDEST_GAP), left)
                .anyMatch(column -> BASIC_LABEL
                        .matcher(Names.normal(line.at(column).text()))
                        .matches());
    }

    /** The header's texts over the variables, then over the right-hand side; empty texts where there is no header. */
    List<String> header() {
        List<Entry> cells =
                Labels.header(table.page(), table.lines().get(0), Lists.concat(columns, List.of(rhs)), null);
        return cells.isEmpty()
                ? Collections.nCopies(width() + 1, "")
                : Lists.map(cells, cell -> Names.normal(cell.text()));
    }

    /** How many things speak against its being a first tableau: 0 for the usual look. */
    public int oddities() {
        return new OutlineOddities(this).count();
    }

    boolean isUnit(int variable) {
        return Lists.indices(height(), row -> !at(row, variable).isZero()).size() == 1;
    }

    /** The header's names where they are fit for a formula, else x1, x2 and so on. */
    List<String> names(List<Integer> variables) {
        List<String> names = Lists.map(variables, header()::get);
        // Over a column, A1 and P1 name the vector of x1.
        return Lists.distinct(names).size() == names.size()
                        && Lists.all(names, name -> name.matches("[a-z]\\d{0,2}") && !name.matches("[ap]\\d+|m"))
                ? names
                : Lists.tabulate(variables.size(), j -> "x" + (j + 1));
    }
}
