package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.workbook.Range;

/** The parts of a student's pages that have been read as someone's work. */
public final class Claims {
    private final Map<Page, List<Range>> ranges = new HashMap<>();

    public void add(Page page, Range range) {
        ranges.computeIfAbsent(page, key -> new ArrayList<>()).add(range);
    }

    /** Takes the claimed cells of one row out of a set of columns. */
    void clear(BitSet columns, Page page, int row) {
        for (Range claimed : ranges.getOrDefault(page, List.of())) {
            if (claimed.first().row() <= row && row <= claimed.last().row()) {
                columns.clear(claimed.first().column(), claimed.last().column() + 1);
            }
        }
    }

    boolean covers(Page page, Range range) {
        for (Range claimed : ranges.getOrDefault(page, List.of())) {
            if (claimed.overlaps(range)) {
                return true;
            }
        }
        return false;
    }
}
