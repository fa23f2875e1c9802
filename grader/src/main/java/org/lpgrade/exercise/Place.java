package org.lpgrade.exercise;

import org.lpgrade.input.Range;

/** A cell or range on a sheet of one of the student's files. */
public record Place(String file, String sheet, Range range) {}
