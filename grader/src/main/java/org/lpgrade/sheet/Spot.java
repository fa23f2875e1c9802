package org.lpgrade.sheet;

import org.lpgrade.input.Range;

/** A rectangle on a page. */
public record Spot(Page page, Range range) {
    public boolean overlaps(Spot other) {
        return page.equals(other.page) && range.overlaps(other.range);
    }
}
