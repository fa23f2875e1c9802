package org.lpgrade.exercise.simplex.work;

import java.util.Collections;
import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;

/**
 * The constraint rows of one tableau on a page.
 *
 * @param basis each row's basic variable, followed by those of any redundant rows that were dropped
 * @param scales for each written row, the multiple of the true row that it is
 */
public record Body(Page page, List<Line> lines, Frame frame, List<Integer> basis, List<Rational> scales) {
    public static Body unscaled(Page page, List<Line> lines, Frame frame, List<Integer> basis) {
        return new Body(page, lines, frame, basis, Collections.nCopies(lines.size(), Rational.ONE));
    }

    public int height() {
        return lines.size();
    }

    public Entry entry(int row, int slot) {
        return lines.get(row).at(frame.column(slot));
    }

    /** Its rows in any column of the sheet. */
    public List<Entry> column(int column) {
        return Lists.map(lines, line -> line.at(column));
    }

    /** What a tableau's number is multiplied by, as it is written here. */
    public Rational factor(int row, int slot) {
        return scales.get(row).times(slot == frame.rhsSlot() ? 1 : frame.sign());
    }

    /** What a cell should hold if these were that tableau's rows. */
    public Rational expected(Tableau tableau, int row, int slot) {
        return Frame.cell(tableau, row, frame.variable(slot)).times(factor(row, slot));
    }

    public Range range() {
        return new Range(
                new Address(lines.get(0).row(), frame.left()),
                new Address(lines.get(height() - 1).row(), frame.right()));
    }

    public Spot spot() {
        return new Spot(page, range());
    }

    /** The basic variables that are not basic in the earlier tableau: one after a pivot, none in a copy. */
    public List<Integer> enteredSince(Body earlier) {
        return Lists.filter(basis, variable -> !earlier.basis.contains(variable));
    }

    public boolean hasBasisOf(Body other) {
        return other.basis.containsAll(basis);
    }

    /** False for a condensed tableau, and for a mere table of the problem's data. */
    public boolean showsBasicColumns() {
        return Lists.any(basis, frame::shows);
    }

    /** The slots that are not a basic variable's, the right-hand side included: those whose cells take computing. */
    public int computedColumns() {
        return frame.size() - Lists.count(basis, frame::shows);
    }

    public Body with(Frame newFrame, List<Integer> newBasis) {
        return new Body(page, lines, newFrame, newBasis, scales);
    }

    public Body scaled(List<Rational> newScales) {
        return new Body(page, lines, frame, basis, newScales);
    }
}
