package org.lpgrade.input.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.lpgrade.input.Address;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Limits;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.UnreadableException;

/** Reads a text file as one sheet. Every cell is text, whatever it spells. */
public final class CsvReader {
    private static final String SHEET = "CSV";

    /** Empty fields are parsed before they are dropped. */
    private static final int MOST_FIELDS = 4 * Limits.CELLS;

    private static final Pattern STATEMENT =
            Pattern.compile("[=≤≥] ?[-−]?\\d|(?:\\d +[-−]?){3}\\d|(?:\\d {2,}[-−]?[\\d/.]{0,9}){2}\\d");

    private CsvReader() {}

    public static Grid read(byte[] content, ReadingBudget budget) {
        // What is no text at all has no encoding either, and deserves the plainer reason.
        checkIsTable(TextFiles.decode(content));
        String text = TextFiles.read(content);
        List<List<String>> rows = Csv.parse(text).rows();
        // A single column can be work too: a dual, an answer or tableaux, with a statement or a row to a line.
        if (rows.stream().allMatch(row -> row.size() < 2)
                && text.lines().filter(STATEMENT.asPredicate()).count() < 2) {
            throw new UnreadableException("text");
        }
        Grid grid = new Grid(SHEET, budget);
        for (int row = 0; row < rows.size(); row++) {
            List<String> fields = rows.get(row);
            for (int column = 0; column < Math.min(fields.size(), Grid.COLUMNS); column++) {
                if (!fields.get(column).isEmpty()) {
                    grid.put(new Grid.Entry(
                            new Address(row, column), Grid.text(budget.keep(fields.get(column))), null, null));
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
}
