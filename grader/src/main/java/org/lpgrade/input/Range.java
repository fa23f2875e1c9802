package org.lpgrade.input;

/** A rectangle of cells with both corners included. Prints as {@code B2:H6}, or {@code D7} for one cell. */
public record Range(Address first, Address last) {
    public static Range of(Address cell) {
        return new Range(cell, cell);
    }

    public static Range parse(String name) {
        int colon = name.indexOf(':');
        return colon < 0
                ? of(Address.parse(name))
                : new Range(Address.parse(name.substring(0, colon)), Address.parse(name.substring(colon + 1)));
    }

    public Range including(Address cell) {
        return contains(cell)
                ? this
                : new Range(
                        new Address(Math.min(first.row(), cell.row()), Math.min(first.column(), cell.column())),
                        new Address(Math.max(last.row(), cell.row()), Math.max(last.column(), cell.column())));
    }

    public boolean contains(Address cell) {
        return cell.row() >= first.row()
                && cell.row() <= last.row()
                && cell.column() >= first.column()
                && cell.column() <= last.column();
    }

    public boolean overlaps(Range other) {
        return sharesColumns(other) && first.row() <= other.last.row() && other.first.row() <= last.row();
    }

    public boolean sharesColumns(Range other) {
        return first.column() <= other.last.column() && other.first.column() <= last.column();
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + ":" + last;
    }
}
