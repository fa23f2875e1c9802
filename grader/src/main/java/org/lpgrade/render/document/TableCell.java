package org.lpgrade.render.document;

import org.jspecify.annotations.Nullable;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * A cell of a table.
 *
 * @param number the content, when it is a number that a workbook should store as one
 */
public record TableCell(Sentence text, @Nullable Rational number, Role role) {
    public static final TableCell OUTSIDE = new TableCell(Sentence.NONE, null, Role.OUTSIDE);
    public static final TableCell EMPTY = new TableCell(Sentence.NONE, null, Role.ENTRY);

    /** How a cell looks, and whether a blank frame keeps it. */
    public enum Role {
        /** Beside the table, with no border. */
        OUTSIDE,
        /** Names a row or a column; the only kind that a blank frame keeps. */
        LABEL,
        ENTRY,
        /** A cost above its column, or a ratio. */
        ASIDE,
        /** In a row of estimates, or reduced costs (z − c). */
        ESTIMATE,
        /** In the pivot's row or column. */
        CROSS,
        PIVOT
    }

    public static TableCell label(Sentence text) {
        return new TableCell(text, null, Role.LABEL);
    }

    public static TableCell formula(Object formula, Role role) {
        return new TableCell(Sentence.formula(formula), null, role);
    }

    public static TableCell of(Rational number, Role role) {
        return new TableCell(Sentence.formula(number), number, role);
    }

    public static TableCell of(MValue value, Role role) {
        return value.hasM() ? formula(value, role) : of(value.constant(), role);
    }

    public TableCell blank() {
        return role == Role.LABEL ? this : new TableCell(Sentence.NONE, null, role);
    }
}
