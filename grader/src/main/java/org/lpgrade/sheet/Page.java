package org.lpgrade.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Address;
import org.lpgrade.input.Outline;
import org.lpgrade.input.Picture;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;
import org.lpgrade.sheet.number.Brackets;
import org.lpgrade.sheet.number.Entries;
import org.lpgrade.sheet.number.Entry;

/** A sheet of a student's file, as lines of entries. Empty rows are left out, so spacing never matters. */
public final class Page {
    private final String file;
    private final String sheet;
    private final List<Picture> pictures;
    private final boolean hidden;
    private final Outline outline;
    private final Line[] lines;

    public Page(String file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet.name();
        this.pictures = sheet.pictures();
        this.hidden = sheet.hidden();
        this.outline = sheet.outline();
        List<Entry> entries = Brackets.resolved(Lists.map(
                sheet.cells(),
                cell -> outline.isSentence(cell.address().row()) ? Entries.sentence(cell) : Entries.of(cell)));
        List<Line> read = new ArrayList<>();
        for (int from = 0, to = 1; from < entries.size(); to++) {
            if (to == entries.size()
                    || entries.get(to).address().row()
                            != entries.get(from).address().row()) {
                read.add(new Line(entries.subList(from, to)));
                from = to;
            }
        }
        this.lines = read.toArray(Line[]::new);
    }

    public String file() {
        return file;
    }

    public String sheet() {
        return sheet;
    }

    public boolean isDocument() {
        return !outline.isEmpty();
    }

    /** The name of the sheet, or of the document's table or stretch of text, in which a range starts. */
    public String sheetOf(Range range) {
        return isDocument() ? outline.partAt(range.first().row()) : sheet;
    }

    /** The range as its author knows it: in a document, within {@link #sheetOf its table}. */
    public Range shown(Range range) {
        return outline.own(range);
    }

    public Address shown(Address cell) {
        return outline.own(cell);
    }

    /** The way back from {@link #sheetOf} and {@link #shown}; empty for a place that is not on this page. */
    public Optional<Spot> find(String name, Range shown) {
        return (isDocument() ? outline.onSheet(name, shown) : Optional.of(shown).filter(any -> name.equals(sheet)))
                .map(range -> new Spot(this, range));
    }

    /** Whether the line is a sentence of a document, and no row of a table. */
    public boolean isSentence(Line line) {
        return outline.isSentence(line.row());
    }

    public List<Picture> pictures() {
        return pictures;
    }

    public boolean isHidden() {
        return hidden;
    }

    public int size() {
        return lines.length;
    }

    public Line line(int index) {
        return lines[index];
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(Arrays.asList(lines));
    }

    /** The lines from the range's first row to its last. */
    public List<Line> linesOf(Range range) {
        return lines().subList(
                        indexOf(range.first().row()), indexOf(range.last().row() + 1));
    }

    /** The index of the first line at or below a row of the sheet. */
    public int indexOf(int row) {
        int low = 0;
        int high = lines.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines[middle].row() < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
