package org.lpgrade.workbook;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a text file as one sheet. Such a file holds what the spreadsheet showed, its errors and dates included. */
final class CsvReader {
    private static final String SHEET = "CSV";

    /** Empty fields are parsed before they are dropped. */
    private static final int MOST_FIELDS = 4 * Limits.CELLS;

    private static final Pattern ERROR = Pattern.compile("#(?:\\p{Lu}[\\p{Lu}/0]+[!?]|N/A|Н/Д)|Err:\\d{3}");

    /** How Excel shows a fraction that it took for a date: 2-Jan or 01.фев, Jan-32 or янв.32. */
    private static final Pattern DATE = Pattern.compile("(\\d\\d?)[-.](\\p{L}{3})|(\\p{L}{3})[-.](\\d\\d)");

    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec", "янв", "фев", "мар",
            "апр", "май", "июн", "июл", "авг", "сен", "окт", "ноя", "дек");

    /** For a date that is shown without its year; a leap year, so that every day is in it. */
    private static final int ANY_YEAR = 2000;

    private CsvReader() {}

    static Grid read(byte[] content, Budget budget) {
        String text = TextFiles.decode(content);
        checkIsTable(text);
        List<List<String>> rows = Csv.parse(text).rows();
        if (rows.stream().allMatch(row -> row.size() < 2)) {
            throw new UnreadableException("text");
        }
        Grid grid = new Grid(SHEET, budget);
        for (int row = 0; row < rows.size(); row++) {
            List<String> fields = rows.get(row);
            for (int column = 0; column < Math.min(fields.size(), Grid.COLUMNS); column++) {
                if (!fields.get(column).isEmpty()) {
                    grid.put(new Grid.Entry(
                            new Address(row, column), value(budget.keep(fields.get(column))), null, null));
                }
            }
        }
        return grid;
    }

    private static void checkIsTable(String text) {
        if (text.isBlank()) {
            throw new UnreadableException("empty");
        }
        // A file of zeros is what an interrupted copy leaves.
        if (text.chars().allMatch(c -> c == 0)) {
            throw new UnreadableException("damaged");
        }
        if (text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > 1 + text.length() / 100) {
            throw new UnreadableException("not-a-workbook");
        }
        if (text.length() > Limits.CHARACTERS) {
            throw Limits.exceeded("too-much-text", Limits.CHARACTERS);
        }
        if (Csv.mostFieldsIn(text) > MOST_FIELDS) {
            throw Limits.exceeded("too-many-cells", Limits.CELLS);
        }
    }

    private static @Nullable Content value(String field) {
        if (ERROR.matcher(field).matches()) {
            return new Content.ErrorValue(field);
        }
        LocalDate date = date(field);
        return date == null ? Grid.text(field) : new Content.Date(date);
    }

    private static @Nullable LocalDate date(String field) {
        Matcher date = DATE.matcher(field);
        if (!date.matches()) {
            return null;
        }
        boolean hasDay = date.group(1) != null;
        int month = MONTHS.indexOf(date.group(hasDay ? 2 : 3).toLowerCase(Locale.ROOT)) % 12 + 1;
        int number = Integer.parseInt(date.group(hasDay ? 1 : 4));
        try {
            return hasDay
                    ? LocalDate.of(ANY_YEAR, month, number)
                    : LocalDate.of(number + (number < 30 ? 2000 : 1900), month, 1);
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }
}
