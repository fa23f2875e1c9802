package org.lpgrade.sheet.number;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/** What a student may have typed into a cell that now holds a date. The date itself does not tell which. */
final class TypedDates {
    private static final List<String> MONTHS = List.of(
            "jan янв",
            "feb фев",
            "mar мар",
            "apr апр",
            "may май мая",
            "jun июн",
            "jul июл",
            "aug авг",
            "sep сен",
            "oct окт",
            "nov ноя",
            "dec дек");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(\\d{1,2})[-. ](\\p{L}{3})\\p{L}?\\.?");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\p{L}{3})\\p{L}?[-. ](\\d{2})");
    private static final Pattern IN_DIGITS = Pattern.compile("(\\d{1,2})[./](\\d{1,2})[./]20\\d\\d");
    private static final int LEAP_YEAR = 2000;

    private TypedDates() {}

    /**
     * For 2 May these are 2/5, 5/2, 2.5 and 2.05. The first of a month may also be month/year. A date before 1910 is a
     * plain number in a cell that kept a date format.
     */
    static List<MValue> readings(LocalDate date) {
        int day = date.getDayOfMonth();
        int month = date.getMonthValue();
        int year = date.getYear() % 100;
        if (date.getYear() < 1910) {
            // Spreadsheets count a 29 February 1900; the other date system starts in 1904.
            LocalDate epoch = date.getYear() >= 1904
                    ? LocalDate.of(1904, 1, 1)
                    : LocalDate.of(1899, 12, date.isBefore(LocalDate.of(1900, 3, 1)) ? 31 : 30);
            MValue serial = MValue.of(Rational.of(ChronoUnit.DAYS.between(epoch, date)));
            return List.of(serial, serial);
        }
        List<Rational> readings = new ArrayList<>(List.of(
                Rational.of(day, month),
                Rational.of(month, day),
                Rational.parse(day + "." + month),
                Rational.of(day * 100L + month, 100)));
        if (day == 1 && year > 0) {
            readings.add(Rational.of(month, year));
            readings.add(Rational.of(month * 100L + year, 100));
            if (date.getYear() < 2000) {
                Collections.fill(readings.subList(0, 2), Rational.of(month, year));
            }
        }
        return readings.stream().map(MValue::of).toList();
    }

    /** A date as a CSV file holds it, such as {@code 01.фев}, {@code 2-Jan} or {@code Jan-32}. */
    static Optional<LocalDate> parse(String text) {
        Matcher match = DAY_AND_MONTH.matcher(text);
        if (match.matches()) {
            return date(LEAP_YEAR, month(match.group(2)), Integer.parseInt(match.group(1)));
        }
        if (match.usePattern(MONTH_AND_YEAR).matches()) {
            return date(1900 + Integer.parseInt(match.group(2)), month(match.group(1)), 1);
        }
        if (match.usePattern(IN_DIGITS).matches()) {
            int first = Integer.parseInt(match.group(1));
            int second = Integer.parseInt(match.group(2));
            return date(LEAP_YEAR, second, first).or(() -> date(LEAP_YEAR, first, second));
        }
        return Optional.empty();
    }

    private static int month(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return 1
                + IntStream.range(0, 12)
                        .filter(k -> MONTHS.get(k).contains(lower))
                        .findFirst()
                        .orElse(-1);
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).maxLength()
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }
}
