package org.lpgrade.course.roster;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.csv.Csv;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.math.Rational;

/** An instructor's table as text, from a CSV file or a sheet. Rows and columns count from 0, empty ones included. */
public record TextTable(List<List<String>> rows) {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{0,20})?|[.,]\\d{1,20}");
    /** Far more than a title and a few remarks take. */
    private static final int HEADER_ROWS = 50;
    /** Keeps a stray cell in the last column from padding its row with thousands of empty ones. */
    private static final int COLUMNS = 2000;

    /** A table for each sheet. Throws {@link UnreadableException}. */
    public static List<TextTable> read(byte[] content) {
        return isText(content)
                ? List.of(new TextTable(Csv.read(content).rows()))
                : Workbooks.read(content).stream().map(TextTable::of).toList();
    }

    /** Whether the file is neither a zipped workbook nor a binary one. */
    public static boolean isText(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1);
        return !start.equals("PK\3\4") && !start.equals("\u00D0\u00CF\u0011\u00E0");
    }

    /** Trimmed; empty outside the table, so that the column -1 of a header that is absent is empty throughout. */
    public String cell(int row, int column) {
        return FileNames.composed(
                BLANKS.matcher(asWritten(row, column)).replaceAll(" ").strip());
    }

    /** As {@link #cell}, but with its spaces and line breaks. */
    public String asWritten(int row, int column) {
        return row < 0
                        || row >= rows.size()
                        || column < 0
                        || column >= rows.get(row).size()
                ? ""
                : rows.get(row).get(column);
    }

    /** With a decimal point or comma, and no sign. */
    public Optional<Rational> number(int row, int column) {
        return Optional.of(cell(row, column))
                .filter(NUMBER.asMatchPredicate())
                .map(text -> Rational.of(new BigDecimal(text.replace(',', '.'))));
    }

    /**
     * The column with one of these headings, the earlier ones preferred, or -1. Case, spaces and punctuation do not
     * count.
     */
    public int column(int header, List<String> headings) {
        List<String> keys = IntStream.range(0, rows.get(header).size())
                .mapToObj(column -> key(cell(header, column)))
                .toList();
        return headings.stream()
                .mapToInt(heading -> keys.indexOf(key(heading)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Of the top rows, the first that has the most of these kinds of column. */
    public OptionalInt header(List<List<String>> kinds) {
        OptionalInt best = OptionalInt.empty();
        long most = 0;
        for (int row = 0; row < Math.min(rows.size(), HEADER_ROWS); row++) {
            int candidate = row;
            long found = kinds.stream()
                    .filter(headings -> column(candidate, headings) >= 0)
                    .count();
            if (found > most) {
                best = OptionalInt.of(row);
                most = found;
            }
        }
        return best;
    }

    boolean isBlank(int row) {
        return rows.get(row).stream().allMatch(String::isBlank);
    }

    /** Only the letters and digits, in lower case. */
    public static String key(String text) {
        return String.join("", words(text));
    }

    /** The runs of letters and of digits, in lower case, with ё as е. */
    public static List<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT).replace('ё', 'е'))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static TextTable of(Sheet sheet) {
        List<List<String>> rows = new ArrayList<>();
        for (Cell cell : sheet.cells()) {
            while (rows.size() <= cell.address().row()) {
                rows.add(new ArrayList<>());
            }
            List<String> row = rows.get(cell.address().row());
            if (cell.address().column() < COLUMNS) {
                while (row.size() < cell.address().column()) {
                    row.add("");
                }
                row.add(text(cell.content()));
            }
        }
        return new TextTable(rows);
    }

    private static String text(Content content) {
        if (content instanceof Content.Numeric number) {
            return BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
        }
        if (content instanceof Content.Date date) {
            return date.date().toString();
        }
        return content instanceof Content.Text text ? text.text() : "";
    }
}
