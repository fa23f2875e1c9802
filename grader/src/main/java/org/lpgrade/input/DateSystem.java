package org.lpgrade.input;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** The two ways in which a workbook counts days. */
public enum DateSystem {
    FROM_1900,
    FROM_1904;

    /** Day 0 for dates from March 1900 on. It is a day early because Excel counts 29 February 1900, which never was. */
    private static final LocalDate START_1900 = LocalDate.of(1899, 12, 30);

    private static final LocalDate START_1904 = LocalDate.of(1904, 1, 1);

    /**
     * A fraction that was turned into a date is a whole day in 1930 or later, since two-digit years start there. Any
     * other number in a date format was typed into a cell that kept the format, and is read as that number.
     */
    private static final LocalDate EARLIEST = LocalDate.of(1930, 1, 1);

    private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    /** What a number in a date's format stands for. */
    Content read(double serial) {
        if (serial != Math.rint(serial) || serial < serial(EARLIEST) || serial > serial(LATEST)) {
            return new Content.Numeric(serial);
        }
        return new Content.Date(start().plusDays((long) serial));
    }

    /** The number of a date such as {@code 2026-02-01} or {@code 2026-02-01T06:00:00Z}. */
    public double serial(String iso) {
        int time = iso.indexOf('T');
        if (time < 0) {
            return serial(LocalDate.parse(iso.replace("Z", "")));
        }
        LocalTime clock = LocalTime.parse(iso.substring(time + 1).replaceFirst("[Z+-].*", ""));
        return serial(LocalDate.parse(iso.substring(0, time))) + clock.toNanoOfDay() / 86_400e9;
    }

    private long serial(LocalDate date) {
        return ChronoUnit.DAYS.between(start(), date);
    }

    private LocalDate start() {
        return this == FROM_1900 ? START_1900 : START_1904;
    }
}
