package org.lpgrade.app.desk.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;

/**
 * How a sheet looks in a spreadsheet, apart from its values. Sizes are in pixels.
 *
 * @param widths by column, where the file tells
 * @param heights by row, for the rows that were made higher or lower
 */
record SheetLook(
        Map<Address, CellLook> cells,
        Map<Integer, Integer> widths,
        Map<Integer, Integer> heights,
        List<Range> merged,
        List<Placed> pictures) {
    static final SheetLook PLAIN = new SheetLook(Map.of(), Map.of(), Map.of(), List.of(), List.of());

    /** A sentence of a document runs across at least this many columns. */
    private static final int PAGE_COLUMNS = 10;

    /** A text document, which is read as one sheet: its sentences wrap across the page, and its tables have borders. */
    static SheetLook ofDocument(Sheet sheet) {
        int last =
                sheet.cells().stream().mapToInt(cell -> cell.address().column()).reduce(PAGE_COLUMNS - 1, Math::max);
        Map<Address, CellLook> cells = new HashMap<>();
        List<Range> sentences = new ArrayList<>();
        for (Cell cell : sheet.cells()) {
            Address address = cell.address();
            if (sheet.outline().isSentence(address.row())) {
                cells.put(address, new CellLook("white-space:pre-wrap;", null));
                sentences.add(new Range(address, new Address(address.row(), last)));
            } else {
                cells.put(
                        address, new CellLook("white-space:pre-wrap;text-align:center;border:1px double #777;", null));
            }
        }
        return new SheetLook(cells, Map.of(), Map.of(), sentences, List.of());
    }

    /**
     * One cell's format.
     *
     * @param css built from numbers and fixed words alone, never from the file's text
     * @param shown a number as its format shows it; null for text and for the general format
     */
    record CellLook(String css, @Nullable String shown) {}

    /** A picture that lies over cells. The image is null in a format that browsers cannot show safely. */
    record Placed(
            Range over, int width, int height, @Nullable Image image) {}
}
