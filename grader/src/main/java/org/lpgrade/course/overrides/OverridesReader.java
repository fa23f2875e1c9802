package org.lpgrade.course.overrides;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.input.UnreadableException;

/** Reads overrides.csv, as a spreadsheet saves it or as it is typed in an editor. */
public final class OverridesReader {
    public static final String FILE = "overrides.csv";

    private static final List<String> STUDENT = List.of("student", "id", "студент");
    private static final List<String> PROBLEM = List.of("problem", "задача");
    private static final List<String> SCORE = List.of("score", "points", "балл", "баллы", "оценка");
    private static final List<String> COMMENT = List.of("comment", "комментарий");
    private static final List<String> WORK = List.of("work");

    /** The apostrophe that keeps a spreadsheet from taking text for a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[=+@-])");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Where things stand in the file, counted from 0; -1 for what it lacks. {@code work} has the desk's seals. */
    public record Columns(int header, int student, int problem, int score, int comment, int work) {}

    private OverridesReader() {}

    /** Without headings the columns are student, problem, score, comment and work. */
    public static Columns columns(byte[] content) {
        return columns(table(content));
    }

    /** The lines that say something. */
    public static List<OverrideLine> read(byte[] content) {
        TextTable table = table(content);
        Columns columns = columns(table);
        return IntStream.range(columns.header() + 1, table.rows().size())
                .mapToObj(row -> line(table, row, columns))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Columns columns(TextTable table) {
        int header = table.header(List.of(STUDENT, PROBLEM, SCORE, COMMENT)).orElse(-1);
        if (header < 0 || table.column(header, STUDENT) < 0) {
            return new Columns(-1, 0, 1, 2, 3, 4);
        }
        if (table.column(header, SCORE) < 0) {
            throw new BadInputException(FILE + ":" + (header + 1) + ": there is no column \"score\"."
                    + " The headings are student, problem, score, comment");
        }
        return new Columns(
                header,
                table.column(header, STUDENT),
                table.column(header, PROBLEM),
                table.column(header, SCORE),
                table.column(header, COMMENT),
                table.column(header, WORK));
    }

    private static Optional<OverrideLine> line(TextTable table, int row, Columns columns) {
        int score = columns.score();
        int comment = columns.comment();
        int width =
                columns.header() < 0 ? 5 : table.rows().get(columns.header()).size();
        // A typed line ends before the desk's column.
        int last = columns.work() == width - 1 ? width - 2 : width - 1;
        String work = table.cell(row, columns.work());
        String seal = Subject.SEAL.matcher(work).matches() ? work : "";
        String scoreText = table.cell(row, score);
        String remark = comment == last ? restOfLine(table, row, comment, seal) : table.cell(row, comment);
        boolean repeatsHeader = columns.header() >= 0 && scoreText.equals(table.cell(columns.header(), score));
        if (repeatsHeader || (scoreText.isEmpty() && remark.isEmpty())) {
            return Optional.empty();
        }
        // Between commas, 7,5 falls into two fields, and would pass for a 7.
        List<String> fields = table.rows().get(row);
        boolean split = seal.isEmpty()
                && DIGITS.matcher(scoreText).matches()
                && (comment == score + 1 || score == last)
                && fields.size() > score + 1
                && DIGITS.matcher(fields.get(score + 1)).matches();
        return Optional.of(new OverrideLine(
                row + 1,
                unguarded(table.cell(row, columns.student())),
                unguarded(table.cell(row, columns.problem())),
                split ? scoreText + "," + table.cell(row, score + 1) : scoreText,
                split ? Optional.empty() : table.number(row, score),
                unguarded(remark),
                seal));
    }

    private static TextTable table(byte[] content) {
        try {
            return TextTable.read(content).stream().findFirst().orElse(new TextTable(List.of()));
        } catch (UnreadableException e) {
            throw new BadInputException(FILE + ": cannot read the file; save it again as CSV UTF-8", e);
        }
    }

    /** A comment typed without quotes falls apart at its commas. */
    private static String restOfLine(TextTable table, int row, int first, String seal) {
        return String.join(
                ", ",
                IntStream.range(first, Math.max(first, table.rows().get(row).size()))
                        .mapToObj(column -> table.cell(row, column))
                        .filter(part -> !part.isEmpty() && !part.equals(seal))
                        .toList());
    }

    private static String unguarded(String text) {
        return GUARD.matcher(text).replaceFirst("");
    }
}
