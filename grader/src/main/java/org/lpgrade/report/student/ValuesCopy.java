package org.lpgrade.report.student;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lpgrade.exercise.Place;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.render.Wording;

/**
 * A new workbook with a file's values at their own addresses, and a last sheet which explains that only values were
 * copied.
 */
final class ValuesCopy implements AutoCloseable {
    /** Of a file with more cells, only the work is copied. */
    private static final int MOST_CELLS = 10_000;

    private static final int SHORT_DATE_FORMAT = 14;

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final CellStyle dates = workbook.createCellStyle();
    private final Map<String, XSSFSheet> sheets = new HashMap<>();

    ValuesCopy(byte[] original, List<Place> work, Wording wording) {
        dates.setDataFormat((short) SHORT_DATE_FORMAT);
        List<Sheet> read = Workbooks.read(original);
        boolean whole = read.stream().mapToInt(sheet -> sheet.cells().size()).sum() <= MOST_CELLS;
        for (Sheet sheet : read) {
            List<Place> places = work.stream()
                    .filter(place -> place.sheet().equals(sheet.name()))
                    .toList();
            sheet.cells().stream()
                    .filter(cell -> whole
                            || places.stream().anyMatch(place -> place.range().contains(cell.address())))
                    .forEach(cell -> copy(cell, sheet(sheet.name())));
        }
        CellUtil.createCell(newSheet("lpgrade").createRow(0), 0, wording.text("student.values-only"));
    }

    Workbook workbook() {
        return workbook;
    }

    /** Takes the sheet's name in the student's file. The copy gets another name if Excel does not allow that one. */
    XSSFSheet sheet(String name) {
        return sheets.computeIfAbsent(name, this::newSheet);
    }

    private XSSFSheet newSheet(String wanted) {
        String name = WorkbookUtil.createSafeSheetName(wanted);
        for (int copy = 2; workbook.getSheet(name) != null; copy++) {
            name = WorkbookUtil.createSafeSheetName(copy + " " + wanted);
        }
        return workbook.createSheet(name);
    }

    private void copy(Cell cell, XSSFSheet sheet) {
        int row = cell.address().row();
        int column = cell.address().column();
        SpreadsheetVersion excel = workbook.getSpreadsheetVersion();
        if (row > excel.getLastRowIndex() || column > excel.getLastColumnIndex()) {
            return;
        }
        var target = CellUtil.getRow(row, sheet).createCell(column);
        Content content = cell.content();
        if (content instanceof Content.Numeric number) {
            target.setCellValue(number.value());
        } else if (content instanceof Content.Text text) {
            target.setCellValue(text.text().substring(0, Math.min(text.text().length(), excel.getMaxTextLength())));
        } else if (content instanceof Content.Date date) {
            target.setCellValue(date.date());
            target.setCellStyle(dates);
        } else if (content instanceof Content.ErrorValue error) {
            target.setCellValue(error.code());
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
