package org.lpgrade.input.document;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Address;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Outline;
import org.lpgrade.input.Picture;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.UnreadableException;

/** Lays a document out as one sheet: each table at the left edge, and each sentence as a row with one cell. */
public final class DocumentSheet {
    private static final String NAME = "Document";

    /** Enough empty rows that the numbers of two tables are never taken for one. */
    private static final int GAP = 3;

    private static final List<Integer> FIRST_COLUMN = List.of(0);
    private static final Pattern SENTENCE_END =
            Pattern.compile("\\R|(?<=[.!?]) (?=\\p{Lu}(?:\\p{Ll}| \\p{Ll}|\\p{Lu}{3}))");

    /** The caption over the rest of a table that the end of a page has cut. */
    private static final Pattern CONTINUED = Pattern.compile(
            "(?iu)(?:продолжение|окончание|продовження|закінчення) табл.{0,16}|table .{0,9}\\(cont(?:inued|\\.)\\)");

    private final ReadingBudget budget;
    private final Grid grid;
    private final NavigableMap<Integer, Outline.Row> rows = new TreeMap<>();
    private int nextRow;
    private int tables;
    private int innerTables;
    private String textName = Outline.OPENING_TEXT;
    private int sentences;

    /** The first row of the last table, which its continuation may repeat. */
    private List<List<String>> header = List.of();

    private DocumentSheet(ReadingBudget budget) {
        this.budget = budget;
        this.grid = new Grid(NAME, budget);
    }

    public static Sheet of(List<Block> blocks, ReadingBudget budget) {
        DocumentSheet document = new DocumentSheet(budget);
        document.add(blocks, false);
        if (document.rows.isEmpty()) {
            throw new UnreadableException("empty");
        }
        Sheet sheet = document.grid.toSheet();
        return new Sheet(NAME, sheet.cells(), sheet.pictures(), false, new Outline(document.rows));
    }

    private void add(List<Block> blocks, boolean inTable) {
        boolean continued = false;
        for (int k = 0; k < blocks.size(); k++) {
            Block block = blocks.get(k);
            if (block instanceof Block.Paragraph paragraph) {
                continued = k > 0
                        && k + 1 < blocks.size()
                        && blocks.get(k - 1) instanceof Block.Table
                        && blocks.get(k + 1) instanceof Block.Table
                        && CONTINUED.matcher(paragraph.text()).matches();
                if (!continued) {
                    addSentences(paragraph);
                }
            } else if (block instanceof Block.Floating floating) {
                add(floating.blocks(), inTable);
            } else if (block instanceof Block.Table table && !table.rows().isEmpty()) {
                innerTables = inTable ? innerTables + 1 : 0;
                tables += inTable ? 0 : 1;
                addTable(table, inTable ? tables + "." + innerTables : String.valueOf(tables), continued);
                continued = false;
            }
        }
    }

    private void addSentences(Block.Paragraph paragraph) {
        List<Outline.Box> box = List.of(new Outline.Box(0, 0, paragraph.element()));
        for (String sentence : SENTENCE_END.split(paragraph.text(), -1)) {
            if (!sentence.isBlank()) {
                put(0, sentence.strip());
                endRow(new Outline.Row(textName, sentences++, FIRST_COLUMN, box));
            }
        }
    }

    private void addTable(Block.Table table, String number, boolean continued) {
        TableColumns columns = new TableColumns(table);
        String name = Outline.TABLE + number;
        nextRow = continued && !rows.isEmpty() ? rows.lastKey() + 1 : nextRow + GAP;
        for (int row = 0; row < table.rows().size(); row++) {
            List<Block.Cell> cells = table.rows().get(row);
            if (Lists.any(cells, cell -> CellLines.holdTable(cell.blocks()))) {
                // A row that holds tables only arranges them on the page.
                cells.forEach(cell -> add(cell.blocks(), true));
                continue;
            }
            List<Outline.Box> boxes = new ArrayList<>();
            for (Block.Cell cell : cells) {
                boxes.add(new Outline.Box(columns.of(row, boxes.size()), cell.column(), cell.element()));
            }
            List<List<String>> lines = Lists.map(cells, CellLines::of);
            if (row == 0 && continued && (lines.equals(header) || CellLines.numberColumns(lines))) {
                continue;
            }
            header = row == 0 && !continued ? lines : header;
            addRow(new Outline.Row(name, row, columns.inGrid(), boxes), lines);
        }
        nextRow += GAP;
        if (!textName.equals(Outline.TEXT_AFTER + number)) {
            textName = Outline.TEXT_AFTER + number;
            sentences = 0;
        }
    }

    private void addRow(Outline.Row row, List<List<String>> cells) {
        int height = CellLines.rowsIn(cells);
        for (int line = 0; line < height; line++) {
            for (int k = 0; k < cells.size(); k++) {
                budget.step();
                List<String> lines = cells.get(k);
                int end = line == height - 1 ? lines.size() : Math.min(line + 1, lines.size());
                put(row.boxes().get(k).sheetColumn(), CellLines.joined(lines.subList(Math.min(line, end), end)));
            }
            endRow(row);
        }
    }

    private void put(int column, String text) {
        Address address = new Address(nextRow, column);
        if (text.contains(RichText.OBJECT)) {
            grid.add(new Picture(address));
        }
        grid.put(new Grid.Entry(address, Grid.text(text), null, null));
    }

    private void endRow(Outline.Row row) {
        rows.put(nextRow++, row);
        if (rows.size() > Limits.CELLS) {
            throw Limits.exceeded("too-many-cells", Limits.CELLS);
        }
    }
}
