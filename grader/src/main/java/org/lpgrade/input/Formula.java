package org.lpgrade.input;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell's formula in Excel's A1 notation, without the equals sign.
 *
 * @param array the cells that share its result, when it is an array formula
 */
public record Formula(String text, @Nullable Range array) {
    private static final String COLUMN = "\\$?[A-Z]{1,3}";
    private static final String ROW = "\\$?\\d{1,7}";

    /** Quoted text and sheet names come first, so that nothing in them is taken for a reference. */
    private static final Pattern REFERENCE = Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\[[^\\]]*+]|(?<![\\p{L}\\d_.$])("
            + COLUMN + ROW + "|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW + ")(?![\\p{L}\\d_.(!])");

    private static final Pattern COORDINATE = Pattern.compile("\\$?(?:[A-Z]+|\\d+)");

    public Formula(String text) {
        this(text, null);
    }

    /** Excel and Google Sheets show a picture by IMAGE, and WPS by DISPIMG. */
    public boolean showsPicture() {
        return text.startsWith("IMAGE(") || text.contains(".IMAGE(") || text.contains("DISPIMG(");
    }

    /** What this formula becomes when it is copied so many rows down and columns right. */
    public Formula movedBy(int rows, int columns) {
        return new Formula(REFERENCE
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : move(match.group(), rows, columns))));
    }

    private static String move(String reference, int rows, int columns) {
        String moved = COORDINATE.matcher(reference).replaceAll(match -> move(match, rows, columns));
        return moved.contains("#") ? "#REF!" : moved;
    }

    private static String move(MatchResult coordinate, int rows, int columns) {
        String name = coordinate.group();
        if (name.charAt(0) == '$') {
            return Matcher.quoteReplacement(name);
        }
        if (Character.isDigit(name.charAt(0))) {
            int row = Integer.parseInt(name) + rows;
            return row < 1 ? "#" : String.valueOf(row);
        }
        int column = Address.parse(name + "1").column() + columns;
        return column < 0 ? "#" : Address.columnName(column);
    }
}
