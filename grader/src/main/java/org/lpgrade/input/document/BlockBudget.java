package org.lpgrade.input.document;

import java.util.List;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Limits;
import org.lpgrade.input.ReadingBudget;

/** Makes blocks within the limits of a workbook. Each paragraph outside a table, and even an empty cell, is a cell. */
public final class BlockBudget {
    private final ReadingBudget budget;
    private int paragraphs;
    private int cells;

    public BlockBudget(ReadingBudget budget) {
        this.budget = budget;
    }

    /** Adds a paragraph of {@link RichText}, unless it is blank, and then whatever floats beside it. */
    public void addParagraph(CharSequence marked, int element, List<Block> floating, List<Block> blocks) {
        String text = RichText.plain(budget.keep(marked.toString()));
        if (!text.isEmpty()) {
            check(++paragraphs);
            blocks.add(new Block.Paragraph(text, element));
        }
        if (!floating.isEmpty()) {
            blocks.add(new Block.Floating(List.copyOf(floating)));
        }
    }

    public Block.Cell cell(int column, int span, List<Block> blocks, int element) {
        count();
        if (column < 0 || span < 1 || span > Grid.COLUMNS - column) {
            throw new IllegalArgumentException("no such columns: " + span + " from " + column);
        }
        return new Block.Cell(column, span, List.copyOf(blocks), element);
    }

    /** Counts anything else that is kept in a table, such as a row or a column's width. */
    public void count() {
        check(++cells);
    }

    private static void check(int count) {
        if (count > Limits.CELLS) {
            throw Limits.exceeded("too-many-cells", Limits.CELLS);
        }
    }
}
