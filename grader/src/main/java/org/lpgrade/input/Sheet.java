package org.lpgrade.input;

import java.util.List;

/**
 * One sheet of a workbook, or the whole of a text document.
 *
 * @param cells in reading order; a merged region counts as its top left cell
 */
public record Sheet(String name, List<Cell> cells, List<Picture> pictures, boolean hidden, Outline outline) {
    public Sheet {
        cells = List.copyOf(cells);
        pictures = List.copyOf(pictures);
    }

    public Sheet(String name, List<Cell> cells, List<Picture> pictures, boolean hidden) {
        this(name, cells, pictures, hidden, Outline.NONE);
    }

    public Sheet(String name, List<Cell> cells) {
        this(name, cells, List.of(), false);
    }

    public boolean hasPictures() {
        return !pictures.isEmpty();
    }
}
