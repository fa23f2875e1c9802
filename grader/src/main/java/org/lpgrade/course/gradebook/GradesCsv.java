package org.lpgrade.course.gradebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;

/**
 * CSV files that Excel opens with a double click. It takes the separator and the decimal mark from the system's
 * settings, so they follow the language; and it takes a file for UTF-8 only after a byte-order mark.
 */
public final class GradesCsv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");
    /** Opened with the other separator, a field falls apart, and its pieces must be text too. */
    private static final Pattern FORMULA_INSIDE = Pattern.compile("(?<=[,;\t\r\n])(?=\"*[=+@-])");

    private static final CSVFormat SEMICOLONS =
            CSVFormat.EXCEL.builder().setDelimiter(';').get();

    private GradesCsv() {}

    public static byte[] of(Gradebook gradebook) {
        return encode(
                gradebook,
                Stream.concat(
                        Stream.of(GradesTable.headings(gradebook, UnaryOperator.identity())),
                        gradebook.rows().stream()
                                .map(row -> GradesTable.cells(gradebook, row, each -> Codes.of(each.status())))));
    }

    public static byte[] encode(Gradebook gradebook, Stream<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder("\uFEFF");
        rows.forEach(row -> text.append(line(gradebook, row)).append("\r\n"));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** With no line break after it. */
    public static String line(Gradebook gradebook, List<?> cells) {
        CSVFormat format = gradebook.wording().language() == Language.RU ? SEMICOLONS : CSVFormat.EXCEL;
        return format.format(Lists.map(
                        cells,
                        cell -> cell instanceof Rational number ? gradebook.number(number) : guarded(cell.toString()))
                .toArray());
    }

    /** An apostrophe keeps a spreadsheet from running text as a formula. */
    private static String guarded(String text) {
        String inside = FORMULA_INSIDE.matcher(text).replaceAll("'");
        return FORMULA.matcher(inside).lookingAt() ? "'" + inside : inside;
    }
}
