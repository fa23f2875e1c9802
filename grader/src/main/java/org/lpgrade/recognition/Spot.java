package org.lpgrade.recognition;

import org.lpgrade.workbook.Range;

/** A rectangle on a page. */
public record Spot(Page page, Range range) {}
