package org.lpgrade.render.document;

import java.util.List;
import org.lpgrade.render.picture.Drawing;

/** A piece of a key or of a blank workbook, in no particular format. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(Sentence text) implements Block {}

    /** A paragraph of a user's own text, which holds no formulas. */
    record Prose(String text) implements Block {}

    /** A linear program, a line for each part of it. */
    record Program(Sentence objective, List<Sentence> constraints, List<Sentence> signs) implements Block {}

    /**
     * A table. Its bands are runs of rows that a page break must not part: the tableaux of a running table.
     *
     * @param caption may be empty
     */
    record Table(String caption, List<List<TableCell>> head, List<List<List<TableCell>>> bands) implements Block {}

    record Figure(Drawing drawing) implements Block {}

    /**
     * The stated answer.
     *
     * @param outcome the words for a problem with no optimum, else empty
     */
    record Answer(String label, List<Value> values, Sentence outcome) implements Block {}

    /** A part of an answer, such as x1 = 2. */
    record Value(String name, TableCell cell) {}

    /** An empty cell of a blank workbook that offers these options. */
    record Choice(Sentence prompt, List<String> options) implements Block {}

    /** Empty rows of a blank workbook, for tableaux of any shape. */
    record Space(int rows) implements Block {}

    /** Empty lines of a blank workbook, to write a formula in each. */
    record Lines(int count) implements Block {}
}
