package org.lpgrade.course.lms;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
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
    /** 1 after Excel's line {@code sep=;}, which is no row of the table. */
    private final int offset;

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
        offset = lines.size() - csv.rows().size();
    }

    /** A table that was saved as a workbook goes back as plain CSV, which is all that an LMS takes. */
    static CsvPatch of(byte[] content, TextTable table) {
        if (TextTable.isText(content)) {
            return new CsvPatch(content);
        }
        int width = table.rows().stream().mapToInt(List::size).max().orElse(0);
        String text = table.rows().stream()
                .map(row ->
                        CSVFormat.EXCEL.format(row.toArray()) + ",".repeat(width - Math.max(1, row.size())) + "\r\n")
                .collect(Collectors.joining("", "\uFEFF", ""));
        return new CsvPatch(text.getBytes(StandardCharsets.UTF_8));
    }

    Charset charset() {
        return charset;
    }

    /** A short row is lengthened. A field that had quotes keeps them. */
    void set(int row, int column, String value) {
        List<String> fields = lines.get(row + offset).fields();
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
