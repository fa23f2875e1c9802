package org.lpgrade.report.student;

import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Range;

/**
 * What the marked workbook gains at one place: a comment on its first cell, and perhaps a colour.
 *
 * @param mark null for a comment alone
 */
record CellNote(String sheet, Range range, @Nullable Mark mark, String text) {}
