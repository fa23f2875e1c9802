package org.lpgrade.sheet.number;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.math.MValue;

/**
 * A cell, read as far as it can be without knowing what it should hold.
 *
 * @param text as a report shows it
 * @param value the likeliest reading; zero when there is none
 * @param readings the numbers that the cell may mean: none for text, several for a date or for {@code 1,000}
 * @param exact whether it is a fraction, which unlike a decimal cannot be a rounded value
 * @param label what stands before the equals sign in {@code x4 = 20}; else empty
 */
public record Entry(
        Address address,
        Kind kind,
        String text,
        MValue value,
        List<MValue> readings,
        boolean exact,
        String label,
        @Nullable String formula) {

    /**
     * {@code BLANK} is also a lone dash. A {@code DATE}'s first two readings are day/month and month/day.
     * {@code UNCALCULATED} is a value that we cannot see: a formula with no result, or a picture in a document's cell.
     */
    public enum Kind {
        BLANK,
        NUMBER,
        DATE,
        TEXT,
        ERROR,
        UNCALCULATED
    }

    public Entry(
            Address address,
            Kind kind,
            String text,
            List<MValue> readings,
            boolean exact,
            String label,
            @Nullable String formula) {
        this(address, kind, text, readings.isEmpty() ? MValue.ZERO : readings.get(0), readings, exact, label, formula);
    }

    public static Entry empty(Address address) {
        return wordy(address, Kind.BLANK, "");
    }

    static Entry wordy(Address address, Kind kind, String text) {
        return new Entry(address, kind, text, MValue.ZERO, List.of(), true, "", null);
    }

    public Entry withReadings(List<MValue> others) {
        return new Entry(address, kind, text, others, exact, label, formula);
    }

    Entry at(Address other) {
        return new Entry(other, kind, text, value, readings, exact, label, formula);
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.DATE;
    }

    /** A number, or a formula that should have given one. */
    public boolean isValue() {
        return kind != Kind.BLANK && kind != Kind.TEXT;
    }

    /** A number without M. */
    public boolean isPlainNumber() {
        return isNumber() && !value().hasM();
    }
}
