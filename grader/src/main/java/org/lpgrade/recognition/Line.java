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
    private final long signature;
    private @Nullable Set<Rational> numbers;

    Line(List<Entry> entries) {
        this.row = entries.get(0).address().row();
        this.byIndex = entries.toArray(Entry[]::new);
        this.entries = List.of(byIndex);
        this.columns = new int[byIndex.length];
        long bits = 0;
        for (int k = 0; k < columns.length; k++) {
            Entry entry = byIndex[k];
            columns[k] = entry.address().column();
            if (entry.isNumber()) {
                numberColumns.set(columns[k]);
                // A cell with several readings is rare enough to count as any number.
                bits |= entry.readings().size() > 1
                        ? -1
                        : Landmarks.bit(entry.value().constant());
            }
        }
        this.signature = bits;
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
        BitSet copy = new BitSet();
        copy.or(numberColumns);
        return copy;
    }

    /** Has the {@link Landmarks#bit} of each of its {@link #numbers}. */
    long signature() {
        return signature;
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
