package org.lpgrade.exercise.writtendual.read;

import java.util.List;
import org.lpgrade.input.Range;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.number.Entry;

/**
 * A linear program written out on a sheet: a dual, or just as well the restated problem.
 *
 * @param lines in reading order, with at most one objective
 * @param named false for a grid with no header, whose variables we named ourselves
 * @param unread the cells in and around it that look like a part of it, but could not be read
 */
public record DualBlock(Page page, Range range, List<DualLine> lines, boolean named, List<Entry> unread) {}
