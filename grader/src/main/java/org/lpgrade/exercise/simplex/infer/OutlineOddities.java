package org.lpgrade.exercise.simplex.infer;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.roles.Labels;
import org.lpgrade.exercise.simplex.roles.RatioColumns;
import org.lpgrade.input.Range;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Names;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.table.Heading;

/** Counts what speaks against an outline, so that the likeliest ones are tried first. */
final class OutlineOddities {
    private static final Pattern NAMES_A_VARIABLE = Pattern.compile("\\p{L}[1-9]\\d?");
    private static final Pattern NAMES_THE_OBJECTIVE = Pattern.compile("[zfp]");

    private final Outline outline;
    private final List<Line> lines;
    private final List<Line> beside;
    private final List<String> header;

    OutlineOddities(Outline outline) {
        this.outline = outline;
        this.lines = outline.table().lines();
        this.beside = outline.neighbours();
        this.header = outline.header();
    }

    int count() {
        int last = outline.width() - 1;
        boolean showsBasis = outline.showsBasis();
        Range range = outline.spot().range();
        return Lists.count(List.of(range.first().column() - 1, range.last().column() + 1), this::isLeftOut)
                + Lists.indices(
                                outline.width(),
                                j -> !isBasic(j)
                                        && !hasEstimate(outline.columns().get(j)))
                        .size()
                + (showsBasis && !outline.isUnit(last) ? 1 : 0)
                + (Lists.none(beside, this::looksPriced) ? 2 : 0)
                + (NAMES_A_VARIABLE.matcher(header.get(last + 1)).matches() ? 2 : 0)
                + (Lists.none(beside, this::isClose) ? 1 : 0)
                + (isTorn() ? 2 : 0)
                + (includesObjective() ? 3 : 0)
                + (leavesOutRow(1) || leavesOutRow(-1) || isFollowedByConstraint() ? 3 : 0);
    }

    /** A header or one empty row may stand between. */
    private boolean isClose(Line line) {
        return line.row() >= lines.get(0).row() - 2
                && line.row() <= lines.get(lines.size() - 1).row() + 2;
    }

    private boolean isBasic(int variable) {
        return outline.isUnit(variable)
                && Lists.any(
                        lines,
                        line -> line.at(outline.columns().get(variable))
                                .value()
                                .constant()
                                .abs()
                                .equals(Rational.ONE));
    }

    private boolean hasEstimate(int column) {
        return Lists.any(beside, line -> line.at(column).isNumber());
    }

    /** Ratios may be filled down into the objective's row, and are still no variable. */
    private boolean isLeftOut(int column) {
        return column >= 0
                && hasEstimate(column)
                && Lists.all(lines, line -> line.at(column).isPlainNumber())
                && Lists.any(lines, line -> !line.at(column).value().isZero())
                && Heading.of(headerOf(column)) != Heading.RATIOS
                && !RatioColumns.fill(lines, column, outline.rhs(), outline.columns());
    }

    /** Estimates are zero under the basis, and costs are zero under a slack, unless they hold a penalty. */
    private boolean looksPriced(Line line) {
        List<MValue> numbers = outline.numbersOf(line);
        List<Integer> rowsAtZero = Lists.indices(
                outline.height(),
                row -> Lists.any(
                        Lists.concat(
                                outline.unitColumns(row, Rational.ONE), outline.unitColumns(row, Rational.MINUS_ONE)),
                        j -> numbers.get(j).isZero()));
        return rowsAtZero.size() == outline.height()
                || Lists.any(numbers, MValue::hasM)
                || line.at(outline.rhs()).value().isZero();
    }

    /** The objective's row, with its column of z, passes for one more constraint. */
    private boolean includesObjective() {
        return Lists.any(
                Lists.indices(outline.width(), outline::isUnit),
                j -> header.get(j).isEmpty()
                        ? j == 0
                                && Lists.any(
                                        lines,
                                        line -> line.at(outline.rhs()).value().isZero()
                                                && !line.at(outline.columns().get(0))
                                                        .value()
                                                        .isZero())
                        : NAMES_THE_OBJECTIVE.matcher(header.get(j)).matches() && (j == 0 || j == outline.width() - 1));
    }

    /** Whether its variables stand on both sides of the column of z, or of a name such as "A =". */
    private boolean isTorn() {
        return IntStream.range(outline.columns().get(0), outline.columns().get(outline.width() - 1))
                        .filter(column -> !outline.columns().contains(column))
                        .anyMatch(column -> Lists.any(
                                        beside, line -> line.at(column).value().equals(MValue.ONE))
                                && Lists.all(
                                        lines, line -> line.at(column).value().isZero()))
                || Lists.any(
                        lines,
                        line -> IntStream.rangeClosed(
                                        Math.max(
                                                0,
                                                outline.spot().range().first().column() - 1),
                                        outline.spot().range().last().column())
                                .anyMatch(column -> Heading.of(line.at(column).text()) == Heading.MATRIX));
    }

    private boolean isFollowedByConstraint() {
        Page page = outline.table().page();
        int row = lines.get(lines.size() - 1).row() + 1;
        int index = page.indexOf(row);
        return index < page.size()
                && page.line(index).row() == row
                && outline.hasBasicLabel(page.line(index))
                && page.line(index).at(outline.rhs()).isNumber();
    }

    /** Whether the next line is a constraint too, with a unit column of its own that is not the objective's. */
    private boolean leavesOutRow(int side) {
        Range range = outline.spot().range();
        int row = (side > 0 ? range.last() : range.first()).row() + side;
        boolean behind = Lists.any(beside, line -> line.row() == row + side);
        return Lists.any(
                beside,
                next -> next.row() == row
                        && next.at(outline.rhs()).isNumber()
                        && IntStream.rangeClosed(
                                        Math.max(0, range.first().column() - 1),
                                        range.last().column() + 1)
                                .filter(column -> next.at(column).value().equals(MValue.ONE)
                                        && Lists.all(
                                                lines,
                                                line -> line.at(column).isNumber()
                                                        && line.at(column)
                                                                .value()
                                                                .isZero()))
                                .mapToObj(column -> Names.normal(headerOf(column)))
                                .anyMatch(name -> name.isEmpty()
                                        ? behind
                                        : NAMES_A_VARIABLE.matcher(name).matches()));
    }

    private String headerOf(int column) {
        List<Entry> cells = Labels.header(
                outline.table().page(), lines.get(0), Lists.concat(List.of(column), outline.columns()), null);
        return cells.isEmpty() ? "" : cells.get(0).text();
    }
}
