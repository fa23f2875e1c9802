package org.lpgrade.input.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a text document is made of, whatever its format. An {@code element} is as {@link Elements#number} counts. */
public sealed interface Block {
    /** Its text is as {@link RichText#plain} gives it, and never blank. */
    record Paragraph(String text, int element) implements Block {}

    /** A text box or a picture that floats over the text, and is only anchored where it stands in the file. */
    record Floating(List<Block> blocks) implements Block {}

    /** The widths are those of its grid's columns, in any one unit, and may be too few. */
    record Table(List<Double> widths, List<List<Cell>> rows) implements Block {
        private static final Pattern LENGTH = Pattern.compile("\\d{1,9}(?:\\.\\d{1,9})?");

        /** The number in a length such as {@code 2.5cm}; 0 if there is none. */
        public static double width(String length) {
            Matcher number = LENGTH.matcher(length);
            return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
        }
    }

    /** It starts in {@code column} of the table's grid, and takes {@code span} columns. */
    record Cell(int column, int span, List<Block> blocks, int element) {}
}
