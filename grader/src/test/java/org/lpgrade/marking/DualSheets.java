package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.List;
import org.lpgrade.sheet.Page;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Cell;
import org.lpgrade.workbook.Content;
import org.lpgrade.workbook.Deadline;
import org.lpgrade.workbook.Limits;
import org.lpgrade.workbook.Sheet;

/** Sheets drawn as text: a line is a row, | parts the cells, and ¶ breaks a line inside a cell. */
final class DualSheets {
    private DualSheets() {}

    static Page page(String drawing) {
        List<Cell> cells = new ArrayList<>();
        List<String> rows = drawing.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            String[] texts = rows.get(row).split("\\|", -1);
            for (int column = 0; column < texts.length; column++) {
                String text = texts[column].strip().replace('¶', '\n');
                if (!text.isEmpty()) {
                    Content content = text.matches("-?\\d+(\\.\\d+)?")
                            ? new Content.Numeric(Double.parseDouble(text))
                            : new Content.Text(text);
                    cells.add(new Cell(new Address(row, column), content, null));
                }
            }
        }
        return new Page("hw.xlsx", new Sheet("Dual", cells), new Deadline(Limits.TIME));
    }
}
