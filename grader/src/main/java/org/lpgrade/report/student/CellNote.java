package org.lpgrade.report.student;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Range;

/**
 * What the marked workbook gains at one place: a comment on its first cell, and perhaps a colour.
 *
 * @param mark null for a comment alone
 */
record CellNote(String sheet, Range range, @Nullable Mark mark, String text) {
    private static final Map<Mark, String> COLOURS =
            Map.of(Mark.WRONG, "FF9C94", Mark.STEP, "FF9C94", Mark.CARRIED, "FFE3A3");

    /** Six hexadecimal digits; null for no colour. */
    @Nullable
    String colour() {
        return mark == null ? null : COLOURS.get(mark);
    }
}
