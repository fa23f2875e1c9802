package org.lpgrade.course.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lpgrade.math.Rational;

/** grades.xlsx. Every run writes it, so it uses a small streaming writer and spares the run POI's start and memory. */
public final class GradesWorkbook {
    private static final String HEADING_FILL = "E9ECF0";
    private static final String ATTENTION_FILL = "FFF3D1";
    private static final int WIDEST_COLUMN = 45;
    /** Excel refuses a workbook with a longer text in a cell. */
    private static final int LONGEST_TEXT = 32_767;

    private GradesWorkbook() {}

    public static void write(Gradebook gradebook, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "lpgrade", null);
        Worksheet sheet = workbook.newWorksheet(gradebook.wording().text("class.marks"));
        List<String> headings =
                GradesTable.headings(gradebook, code -> gradebook.wording().text("class.column." + code));
        int last = headings.size() - 1;
        int[] widths = new int[headings.size()];
        write(sheet, 0, headings, widths);
        sheet.range(0, 0, 0, last).style().bold().fillColor(HEADING_FILL).set();
        int number = 0;
        for (GradebookRow row : gradebook.rows()) {
            write(sheet, ++number, GradesTable.cells(gradebook, row, gradebook::status), widths);
            if (row.needsAttention()) {
                sheet.range(number, 0, number, last)
                        .style()
                        .fillColor(ATTENTION_FILL)
                        .wrapText(true)
                        .verticalAlignment("top")
                        .set();
            }
        }
        for (int column = 0; column <= last; column++) {
            // The filter's button takes the room of three letters.
            sheet.width(column, Math.min(widths[column] + 4, WIDEST_COLUMN));
        }
        sheet.freezePane(2, 1);
        sheet.setAutoFilter(0, 0, number, last);
        workbook.finish();
    }

    private static void write(Worksheet sheet, int row, List<?> cells, int[] widths) {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            String text = cell.toString();
            if (cell instanceof Rational number) {
                sheet.value(row, column, number.toDecimal(2));
            } else if (!text.isEmpty()) {
                sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
                widths[column] = Math.max(widths[column], text.length());
            }
        }
    }
}
