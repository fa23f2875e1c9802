package org.lpgrade.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lpgrade.common.Lists;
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
    private final Line[] lines;

    public Page(String file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet.name();
        this.pictures = sheet.pictures();
        this.hidden = sheet.hidden();
        List<Entry> entries = Brackets.resolved(Lists.map(sheet.cells(), Entries::of));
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
