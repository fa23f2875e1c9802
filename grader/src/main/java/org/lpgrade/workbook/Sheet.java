package org.lpgrade.workbook;

import java.util.List;

/**
 * One sheet of a workbook.
 *
 * @param cells in reading order; a merged region counts as its top left cell
 */
public record Sheet(String name, List<Cell> cells, boolean hasPictures) {
    public Sheet {
        cells = List.copyOf(cells);
    }
}
