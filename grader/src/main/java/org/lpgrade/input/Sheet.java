package org.lpgrade.input;

import java.util.List;

/**
 * One sheet of a workbook.
 *
 * @param cells in reading order; a merged region counts as its top left cell
 */
public record Sheet(String name, List<Cell> cells, List<Picture> pictures, boolean hidden) {
    public Sheet {
        cells = List.copyOf(cells);
        pictures = List.copyOf(pictures);
    }

    public Sheet(String name, List<Cell> cells) {
        this(name, cells, List.of(), false);
    }

    public boolean hasPictures() {
        return !pictures.isEmpty();
    }
}
