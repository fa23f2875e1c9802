package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lpgrade.workbook.Cell;
import org.lpgrade.workbook.Deadline;
import org.lpgrade.workbook.Range;
import org.lpgrade.workbook.Sheet;

/** A sheet of a student's file, as lines of entries. Empty rows are left out, so spacing never matters. */
public final class Page {
    private final String file;
    private final String sheet;
    private final boolean hasPictures;
    private final Line[] lines;

    public Page(String file, Sheet sheet, Deadline deadline) {
        this.file = file;
        this.sheet = sheet.name();
        this.hasPictures = sheet.hasPictures();
        List<Cell> cells = sheet.cells();
        List<Line> read = new ArrayList<>();
        for (int from = 0; from < cells.size(); ) {
            deadline.check();
            int row = cells.get(from).address().row();
            List<Entry> entries = new ArrayList<>();
            while (from < cells.size() && cells.get(from).address().row() == row) {
                entries.add(Entries.of(cells.get(from++)));
            }
            read.add(new Line(entries));
        }
        this.lines = read.toArray(Line[]::new);
    }

    public String file() {
        return file;
    }

    public String sheet() {
        return sheet;
    }

    public boolean hasPictures() {
        return hasPictures;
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

    List<Line> lines(int from, int count) {
        return List.of(Arrays.copyOfRange(lines, from, from + count));
    }

    /** The lines from the range's first row to its last. */
    public List<Line> linesOf(Range range) {
        return lines().subList(
                        indexOf(range.first().row()), indexOf(range.last().row() + 1));
    }

    /** The index of the first line at or below a row of the sheet. */
    int indexOf(int row) {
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
