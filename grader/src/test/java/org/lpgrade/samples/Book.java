package org.lpgrade.samples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.sheet.Page;

/** A made-up workbook under construction. */
public final class Book {
    private final Map<String, SortedMap<Address, Cell>> sheets = new LinkedHashMap<>();

    /** Rows of cells separated by bars, from A1. What looks like a plain number is stored as one. */
    public static Book of(String table) {
        return new Book().add("Sheet1", table);
    }

    public Book add(String sheet, String table) {
        List<String> lines = table.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|");
            for (int column = 0; column < cells.length; column++) {
                String text = cells[column].strip();
                if (!text.isEmpty()) {
                    boolean number = text.matches("-?\\d+(\\.\\d+)?");
                    put(
                            sheet,
                            new Address(row, column),
                            number ? new Content.Numeric(Double.parseDouble(text)) : new Content.Text(text));
                }
            }
        }
        return this;
    }

    public Book put(String sheet, Address address, Content content) {
        return put(sheet, new Cell(address, content, null));
    }

    public Book put(String sheet, Cell cell) {
        sheets.computeIfAbsent(sheet, name -> new TreeMap<>()).put(cell.address(), cell);
        return this;
    }

    /** The first row below everything on a sheet. */
    public int height(String sheet) {
        return sheets.containsKey(sheet) ? sheets.get(sheet).lastKey().row() + 1 : 0;
    }

    public List<Sheet> sheets() {
        return sheets.entrySet().stream()
                .map(sheet ->
                        new Sheet(sheet.getKey(), List.copyOf(sheet.getValue().values())))
                .toList();
    }

    public List<Page> pages() {
        return Lists.map(sheets(), sheet -> new Page("work.xlsx", sheet));
    }

    public byte[] xlsx() {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("lpgrade samples");
            CellStyle centred = workbook.createCellStyle();
            centred.setAlignment(HorizontalAlignment.CENTER);
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat((short) 16);
            for (Sheet sheet : sheets()) {
                XSSFSheet written = workbook.createSheet(sheet.name());
                for (Cell cell : sheet.cells()) {
                    int number = cell.address().row();
                    Row row = written.getRow(number) == null ? written.createRow(number) : written.getRow(number);
                    var target = row.createCell(cell.address().column());
                    target.setCellStyle(cell.content() instanceof Content.Date ? date : centred);
                    if (cell.content() instanceof Content.Numeric numeric) {
                        target.setCellValue(numeric.value());
                    } else if (cell.content() instanceof Content.Date day) {
                        target.setCellValue(day.date());
                    } else {
                        target.setCellValue(((Content.Text) cell.content()).text());
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the form that {@link #of} reads, for a failing test to show. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Sheet sheet : sheets()) {
            text.append("\n# ").append(sheet.name());
            Address last = new Address(-1, 0);
            for (Cell cell : sheet.cells()) {
                Address next = cell.address();
                text.append("\n".repeat(next.row() - last.row()));
                text.append("|".repeat(next.column() - (next.row() == last.row() ? last.column() : 0)));
                text.append(cell.content().toString().replaceAll("^\\w+\\[\\w+=|(\\.0)?]$", ""));
                last = next;
            }
        }
        return text.toString();
    }
}
