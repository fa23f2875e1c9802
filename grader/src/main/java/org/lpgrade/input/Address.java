package org.lpgrade.input;

import org.jspecify.annotations.Nullable;

/** A cell's position, counted from 0. Prints as a spreadsheet does, such as {@code D7}, and sorts in reading order. */
public record Address(int row, int column) implements Comparable<Address> {
    public static String columnName(int column) {
        String last = String.valueOf((char) ('A' + column % 26));
        return column < 26 ? last : columnName(column / 26 - 1) + last;
    }

    /** Reads back what {@link #toString} wrote. */
    public static Address parse(String name) {
        int column = 0;
        int digits = 0;
        while (name.charAt(digits) >= 'A') {
            column = column * 26 + name.charAt(digits++) - 'A' + 1;
        }
        return new Address(Integer.parseInt(name, digits, name.length(), 10) - 1, column - 1);
    }

    @Override
    public int compareTo(Address other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
    }

    // The generated equals and hashCode are slow without the optimising compiler, and these run for every cell.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address that && row == that.row && column == that.column;
    }

    @Override
    public int hashCode() {
        return 31 * row + column;
    }

    @Override
    public String toString() {
        return columnName(column) + (row + 1);
    }
}
