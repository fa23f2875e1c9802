package org.lpgrade.recognition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.workbook.Address;

/** A row of a sheet that holds something. */
public final class Line {
    private final int row;
    private final List<Entry> entries;
    private final Entry[] byIndex;
    private final int[] columns;
    private final BitSet numberColumns = new BitSet();
    private @Nullable Set<Rational> numbers;

    Line(List<Entry> entries) {
        this.row = entries.get(0).address().row();
        this.entries = List.copyOf(entries);
        this.byIndex = entries.toArray(Entry[]::new);
        this.columns = new int[entries.size()];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = entries.get(k).address().column();
            numberColumns.set(columns[k], entries.get(k).isNumber());
        }
    }

    public int row() {
        return row;
    }

    /** Left to right, without the empty cells. */
    public List<Entry> entries() {
        return entries;
    }

    public Entry at(int column) {
        // Most lines have no gaps, and then the column tells the index.
        int guess = column - columns[0];
        int index = guess >= 0 && guess < columns.length && columns[guess] == column
                ? guess
                : Arrays.binarySearch(columns, column);
        return index >= 0 ? byIndex[index] : Entry.empty(new Address(row, column));
    }

    boolean hasNumbers() {
        return !numberColumns.isEmpty();
    }

    /** A copy, free to change. */
    BitSet numberColumns() {
        return (BitSet) numberColumns.clone();
    }

    /** The columns in which any of the lines has a number. */
    static BitSet numberColumns(List<Line> lines) {
        BitSet columns = new BitSet();
        for (Line line : lines) {
            columns.or(line.numberColumns);
        }
        return columns;
    }

    /** Every number without M that the row may hold. */
    Set<Rational> numbers() {
        if (numbers == null) {
            numbers = new HashSet<>();
            for (Entry entry : entries) {
                if (entry.isPlainNumber()) {
                    for (MValue reading : entry.readings()) {
                        numbers.add(reading.constant());
                    }
                }
            }
        }
        return numbers;
    }
}
