package org.lpgrade.sheet;

import org.lpgrade.input.Range;

/** A rectangle on a page. */
public record Spot(Page page, Range range) {
    /** Such as {@code Sheet1!B2:F4} or {@code Table 3!B2:F4}. */
    public String name() {
        return page.sheetOf(range) + "!" + page.shown(range);
    }

    public boolean overlaps(Spot other) {
        return page.equals(other.page) && range.overlaps(other.range);
    }
}
