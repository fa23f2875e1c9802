package org.lpgrade.report.key;

import org.jspecify.annotations.Nullable;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;

/**
 * A cell of a table.
 *
 * @param number the content, when it is a number that a workbook should store as one
 */
record Cell(Sentence text, @Nullable Rational number, Role role) {
    static final Cell OUTSIDE = new Cell(Sentence.NONE, null, Role.OUTSIDE);
    static final Cell EMPTY = new Cell(Sentence.NONE, null, Role.ENTRY);

    /** How a cell looks, and whether a blank frame keeps it. */
    enum Role {
        /** Beside the table, with no border. */
        OUTSIDE,
        /** Names a row or a column; the only kind that a blank frame keeps. */
        LABEL,
        ENTRY,
        /** A cost above its column, or a ratio. */
        ASIDE,
        ESTIMATE,
        /** In the pivot's row or column. */
        CROSS,
        PIVOT
    }

    static Cell label(Sentence text) {
        return new Cell(text, null, Role.LABEL);
    }

    static Cell formula(Object formula, Role role) {
        return new Cell(Sentence.formula(formula), null, role);
    }

    static Cell of(Rational number, Role role) {
        return new Cell(Sentence.formula(number), number, role);
    }

    static Cell of(MValue value, Role role) {
        return value.hasM() ? formula(value, role) : of(value.constant(), role);
    }

    Cell blank() {
        return role == Role.LABEL ? this : new Cell(Sentence.NONE, null, role);
    }
}
