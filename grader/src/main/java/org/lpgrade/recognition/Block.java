package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/**
 * The constraint rows of one tableau on a page.
 *
 * @param top the index of its first line
 * @param basis each row's basic variable, followed by those of any redundant rows that were dropped
 * @param scales for each written row, the multiple of the true row that it is
 */
public record Block(Page page, int top, Frame frame, List<Integer> basis, List<Rational> scales) {
    private static final int LABEL_REACH = 3;

    static Block unscaled(Page page, int top, int height, Frame frame, List<Integer> basis) {
        return new Block(page, top, frame, basis, Lists.tabulate(height, row -> Rational.ONE));
    }

    public int height() {
        return scales.size();
    }

    public Entry entry(int row, int slot) {
        return page.line(top + row).at(frame.column(slot));
    }

    /** What a tableau's number is multiplied by, as this block writes it. */
    public Rational factor(int row, int slot) {
        return scales.get(row).times(slot == frame.rhsSlot() ? 1 : frame.sign());
    }

    /** What this cell should hold if the block were that tableau. */
    public Rational expected(Tableau tableau, int row, int slot) {
        return Frame.cell(tableau, row, frame.variable(slot)).times(factor(row, slot));
    }

    public Range range() {
        return new Range(
                new Address(page.line(top).row(), frame.left()),
                new Address(page.line(top + height() - 1).row(), frame.right()));
    }

    /** The basic variables that are not basic in the earlier block: one after a pivot, none in a copy. */
    public List<Integer> enteredSince(Block earlier) {
        List<Integer> entered = new ArrayList<>(basis);
        entered.removeAll(earlier.basis);
        return entered;
    }

    public boolean hasBasisOf(Block other) {
        return other.basis.containsAll(basis);
    }

    /** False for a condensed tableau, and for a mere table of the problem's data. */
    public boolean showsBasicColumns() {
        return shownBasics() > 0;
    }

    /** How many basic variables have a column in the frame. */
    int shownBasics() {
        int shown = 0;
        for (int row = 0; row < basis.size(); row++) {
            shown += frame.shows(basis.get(row)) ? 1 : 0;
        }
        return shown;
    }

    /** The slots that are not a basic variable's, the right-hand side included: those whose cells take computing. */
    public int computedColumns() {
        return frame.size() - shownBasics();
    }

    /** A tableau has no signs of relation among its numbers; a table of data or a Solver model has. */
    boolean hasRelationSigns() {
        return Lists.any(
                page.line(top).entries(),
                entry -> entry.address().column() > frame.left()
                        && entry.address().column() <= frame.right() + 1
                        && !entry.text().isEmpty()
                        && entry.text().chars().allMatch(c -> "<>=≤≥".indexOf(c) >= 0));
    }

    /** Whether words such as "old row" stand where the other block names its basic variables, as in scratch work. */
    boolean isCaptionedUnlike(Block other) {
        for (int column = Math.max(0, other.frame.left() - LABEL_REACH);
                isAlignedWith(other) && column < other.frame.left();
                column++) {
            if (Lists.all(other.column(column), entry -> Names.isVariable(entry.text()))) {
                return Lists.any(column(column), entry -> entry.kind() == Entry.Kind.TEXT)
                        && Lists.all(
                                column(column), entry -> entry.text().length() == 1 || !Names.isVariable(entry.text()));
            }
        }
        return false;
    }

    /** How many of its rows are captioned as an objective's, and not with a variable's name. */
    int objectiveRows() {
        int rows = 0;
        for (Line line : page.lines(top, height())) {
            boolean objective = false;
            boolean named = false;
            for (int column = Math.max(0, frame.left() - LABEL_REACH); column <= frame.right(); column++) {
                Entry entry = line.at(column);
                String caption = entry.kind() == Entry.Kind.TEXT ? entry.text() : entry.label();
                if (!caption.isEmpty()) {
                    boolean ofObjective = Names.isObjectiveRow(caption);
                    objective |= ofObjective;
                    named |= !ofObjective && Names.isVariable(caption);
                }
            }
            rows += objective && !named ? 1 : 0;
        }
        return rows;
    }

    /** The block's rows in any column of the sheet. */
    List<Entry> column(int column) {
        return Lists.tabulate(height(), row -> page.line(top + row).at(column));
    }

    boolean hasNumbersIn(int slot) {
        for (int row = 0; row < height(); row++) {
            if (entry(row, slot).isNumber()) {
                return true;
            }
        }
        return false;
    }

    boolean hasEmptyRow() {
        return IntStream.range(0, height())
                .anyMatch(row -> IntStream.range(0, frame.size())
                        .allMatch(slot -> entry(row, slot).isBlank()));
    }

    int scaledRows() {
        return height() - Collections.frequency(scales, Rational.ONE);
    }

    boolean overlaps(Block other) {
        return page.equals(other.page)
                && top < other.top + other.height()
                && other.top < top + height()
                && frame.left() <= other.frame.right()
                && other.frame.left() <= frame.right();
    }

    /** Whether the two stand in the same columns, as stacked tableaux do. */
    boolean isAlignedWith(Block other) {
        return page.equals(other.page) && frame.left() == other.frame.left();
    }

    Block with(Frame newFrame, List<Integer> newBasis) {
        return new Block(page, top, newFrame, newBasis, scales);
    }

    Block scaled(int row, Rational scale) {
        List<Rational> changed = new ArrayList<>(scales);
        changed.set(row, scale);
        return new Block(page, top, frame, basis, List.copyOf(changed));
    }
}
