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
    private static final int MARGIN = 10;

    private final int row;
    private final List<Entry> entries;

    /** The cells asked for so far, empty ones too. Its length goes by the entries, so a stray cell far out costs nothing. */
    private final @Nullable Entry[] byColumn;

    private final int[] columns;
    private final BitSet numberColumns = new BitSet();
    private final long signature;
    private @Nullable Set<Rational> numbers;

    Line(List<Entry> entries) {
        this.row = entries.get(0).address().row();
        this.entries = List.copyOf(entries);
        this.columns = new int[entries.size()];
        this.byColumn = new Entry[2 * entries.size() + MARGIN];
        long bits = 0;
        for (int k = 0; k < columns.length; k++) {
            Entry entry = entries.get(k);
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
        if (column < 0 || column >= byColumn.length) {
            return find(column);
        }
        Entry entry = byColumn[column];
        if (entry == null) {
            entry = find(column);
            byColumn[column] = entry;
        }
        return entry;
    }

    private Entry find(int column) {
        int index = Arrays.binarySearch(columns, column);
        return index >= 0 ? entries.get(index) : Entry.empty(new Address(row, column));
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
