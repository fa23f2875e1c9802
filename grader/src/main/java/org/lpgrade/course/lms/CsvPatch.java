package org.lpgrade.course.lms;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.input.csv.Csv;
import org.lpgrade.input.csv.TextFiles;

/**
 * Changes single fields of a CSV file. Every other byte stays as it was: quotes, line ends and encoding too, which
 * parsing and printing the file again would not keep.
 */
final class CsvPatch {
    /** A row's fields with their quotes, and the line end after it. */
    private record Line(List<String> fields, String end) {}

    private final Charset charset;
    private final char separator;
    private final String mark;
    private final List<Line> lines = new ArrayList<>();

    private CsvPatch(byte[] content) {
        Csv csv = Csv.read(content);
        charset = TextFiles.charsetOf(content);
        separator = csv.separator();
        String text = new String(content, charset);
        mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
        int position = mark.length();
        while (position < text.length()) {
            position = readLine(text, position);
        }
        // Excel's first line sep=; is no row of the table, and an LMS would take it for the headings.
        lines.subList(0, lines.size() - csv.rows().size()).clear();
    }

    /** A roster that was saved in a form that its LMS cannot take, such as a workbook, goes back as plain CSV. */
    static CsvPatch of(byte[] content, Roster roster) {
        if (TextTable.isText(content)) {
            CsvPatch saved = new CsvPatch(content);
            if (saved.suits(roster.lms())) {
                return saved;
            }
        }
        TextTable table = roster.table();
        int width = table.rows().stream().mapToInt(List::size).max().orElse(0);
        String text = table.rows().stream()
                .map(row ->
                        CSVFormat.EXCEL.format(row.toArray()) + ",".repeat(width - Math.max(1, row.size())) + "\r\n")
                .collect(Collectors.joining("", "\uFEFF", ""));
        return new CsvPatch(text.getBytes(StandardCharsets.UTF_8));
    }

    char separator() {
        return separator;
    }

    Charset charset() {
        return charset;
    }

    /** A short row is lengthened. A field that had quotes keeps them. */
    void set(int row, int column, String value) {
        List<String> fields = lines.get(row).fields();
        while (fields.size() <= column) {
            fields.add("");
        }
        boolean quoted = fields.get(column).startsWith("\"")
                || value.chars().anyMatch(c -> c == separator || "\"\r\n".indexOf(c) >= 0);
        fields.set(column, quoted ? '"' + value.replace("\"", "\"\"") + '"' : value);
    }

    byte[] bytes() {
        return lines.stream()
                .map(line -> String.join(String.valueOf(separator), line.fields()) + line.end())
                .collect(Collectors.joining("", mark, ""))
                .getBytes(charset);
    }

    /** Moodle's form for the upload has a choice of encodings and separators, and Canvas's has none. */
    private boolean suits(Lms lms) {
        return lms == Lms.MOODLE
                ? ",;\t".indexOf(separator) >= 0
                        && charset.isRegistered()
                        && !charset.name().startsWith("UTF-16")
                : ",;".indexOf(separator) >= 0 && charset.equals(StandardCharsets.UTF_8);
    }

    private int readLine(String text, int start) {
        List<String> fields = new ArrayList<>();
        int end = start - 1;
        do {
            int from = end + 1;
            end = endOfField(text, from);
            fields.add(text.substring(from, end));
        } while (end < text.length() && text.charAt(end) == separator);
        int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        lines.add(new Line(fields, text.substring(end, next)));
        return next;
    }

    private int endOfField(String text, int start) {
        int end = start;
        // A doubled quote closes one quoted stretch and opens the next.
        while (text.startsWith("\"", end)) {
            int closing = text.indexOf('"', end + 1);
            end = closing < 0 ? text.length() : closing + 1;
        }
        while (end < text.length() && text.charAt(end) != separator && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
