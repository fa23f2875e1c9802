package org.lpgrade.recognition;

import java.util.Arrays;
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
    private final int[] columns;
    private @Nullable Set<Rational> numbers;

    Line(List<Entry> entries) {
        this.row = entries.get(0).address().row();
        this.entries = List.copyOf(entries);
        this.columns =
                entries.stream().mapToInt(entry -> entry.address().column()).toArray();
    }

    public int row() {
        return row;
    }

    /** Left to right, without the empty cells. */
    public List<Entry> entries() {
        return entries;
    }

    public Entry at(int column) {
        int index = Arrays.binarySearch(columns, column);
        return index >= 0 ? entries.get(index) : Entry.empty(new Address(row, column));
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
