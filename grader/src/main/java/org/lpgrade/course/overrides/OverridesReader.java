package org.lpgrade.course.overrides;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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

    /** The apostrophe that keeps a spreadsheet from taking text for a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[=+@-])");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private OverridesReader() {}

    /** The lines that say something. Without headings the columns are student, problem, score, comment. */
    public static List<OverrideLine> read(byte[] content) {
        TextTable table = table(content);
        OptionalInt found = table.header(List.of(STUDENT, PROBLEM, SCORE, COMMENT));
        int header = found.isPresent() && table.column(found.getAsInt(), STUDENT) >= 0 ? found.getAsInt() : -1;
        int student = header < 0 ? 0 : table.column(header, STUDENT);
        int problem = header < 0 ? 1 : table.column(header, PROBLEM);
        int score = header < 0 ? 2 : table.column(header, SCORE);
        int comment = header < 0 ? 3 : table.column(header, COMMENT);
        if (score < 0) {
            throw new BadInputException(FILE + ":" + (header + 1) + ": there is no column \"score\"."
                    + " The headings are student, problem, score, comment");
        }
        int width = header < 0 ? 4 : table.rows().get(header).size();
        List<OverrideLine> lines = new ArrayList<>();
        for (int row = header + 1; row < table.rows().size(); row++) {
            String scoreText = table.cell(row, score);
            String remark = comment == width - 1 ? restOfLine(table, row, comment) : table.cell(row, comment);
            boolean repeatsHeader = header >= 0 && scoreText.equals(table.cell(header, score));
            if (repeatsHeader || (scoreText.isEmpty() && remark.isEmpty())) {
                continue;
            }
            // Between commas, 7,5 falls into two fields, and would pass for a 7.
            boolean split = DIGITS.matcher(scoreText).matches()
                    && (comment == score + 1 || score == width - 1)
                    && DIGITS.matcher(
                                    table.rows().get(row).size() > score + 1
                                            ? table.rows().get(row).get(score + 1)
                                            : "")
                            .matches();
            lines.add(new OverrideLine(
                    row + 1,
                    unguarded(table.cell(row, student)),
                    unguarded(table.cell(row, problem)),
                    split ? scoreText + "," + table.cell(row, score + 1) : scoreText,
                    split ? Optional.empty() : table.number(row, score),
                    unguarded(remark)));
        }
        return lines;
    }

    private static TextTable table(byte[] content) {
        try {
            return TextTable.read(content).stream().findFirst().orElse(new TextTable(List.of()));
        } catch (UnreadableException e) {
            throw new BadInputException(FILE + ": cannot read the file; save it again as CSV", e);
        }
    }

    /** A comment typed without quotes falls apart at its commas. */
    private static String restOfLine(TextTable table, int row, int first) {
        return String.join(
                ", ",
                IntStream.range(first, Math.max(first, table.rows().get(row).size()))
                        .mapToObj(column -> table.cell(row, column))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    private static String unguarded(String text) {
        return GUARD.matcher(text).replaceFirst("");
    }
}
