package org.lpgrade.course.gradebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.math.Rational;

/**
 * CSV files that Excel opens with a double click. It takes the separator and the decimal mark from the system's
 * settings, so they follow the language; and it takes a file for UTF-8 only after a byte-order mark.
 */
public final class GradesCsv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");
    /** Opened with the other separator, a field falls apart, and its pieces must be text too. */
    private static final Pattern FORMULA_INSIDE = Pattern.compile("(?<=[,;\t\r\n])(?=\"*[=+@-])");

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
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(gradebook.wording().language() == Language.RU ? ';' : ',')
                .get();
        StringBuilder text = new StringBuilder("\uFEFF");
        rows.forEach(row -> text.append(format.format(row.stream()
                        .map(cell ->
                                cell instanceof Rational number ? gradebook.number(number) : guarded(cell.toString()))
                        .toArray()))
                .append("\r\n"));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** An apostrophe keeps a spreadsheet from running text as a formula. */
    private static String guarded(String text) {
        String inside = FORMULA_INSIDE.matcher(text).replaceAll("'");
        return FORMULA.matcher(inside).lookingAt() ? "'" + inside : inside;
    }
}
