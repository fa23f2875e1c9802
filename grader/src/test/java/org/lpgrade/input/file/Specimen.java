package org.lpgrade.input.file;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;

/** One workbook with every kind of cell, which must read the same in every format. */
final class Specimen {
    static final List<String> SHEETS = List.of("Задача 1", "Hidden", "Photo");
    static final List<String> CELLS = List.of(
            "A1 'x1  и М'",
            "B1 0.333333333333",
            "C1 2026-02-01",
            "D1 '8:02'",
            "F1 0.5",
            "A2 7",
            "B2 #DIV/0!",
            "C2 'x1  и М!'",
            "A4 'merged'",
            "A5 -4");

    private Specimen() {}

    static byte[] xlsx() throws IOException {
        return write(true);
    }

    static byte[] xls() throws IOException {
        return write(false);
    }

    static byte[] png() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return bytes.toByteArray();
    }

    private static byte[] write(boolean zipped) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(zipped)) {
            SHEETS.forEach(workbook::createSheet);
            fill(workbook.getSheetAt(0));
            workbook.getSheetAt(1).createRow(0).createCell(0).setCellValue(6);
            workbook.setSheetHidden(1, true);
            workbook.getSheetAt(2)
                    .createDrawingPatriarch()
                    .createPicture(anchor(workbook), workbook.addPicture(png(), Workbook.PICTURE_TYPE_PNG));
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static void fill(Sheet sheet) {
        Row values = sheet.createRow(0);
        values.createCell(0).setCellValue("x1  и М");
        formatted(values, 1, "# ?/?").setCellValue(1.0 / 3);
        formatted(values, 2, "d-mmm").setCellValue(LocalDate.of(2026, 2, 1));
        formatted(values, 3, "h:mm").setCellValue((8 * 60 + 2) / 1440.0);

        formatted(values, 5, "d-mmm").setCellValue(0.5);
        formatted(values, 6, "0.00");
        Row formulas = sheet.createRow(1);
        formulas.createCell(0).setCellFormula("SUM($B$1,B1:B1)*3/2+Hidden!A1");
        formulas.createCell(1).setCellFormula("B1/0");
        formulas.createCell(2).setCellFormula("A1&\"!\"");
        formulas.createCell(3).setCellFormula("IF(B1>0,\"\",1)");
        Row merged = sheet.createRow(3);
        merged.createCell(0).setCellValue("merged");
        merged.createCell(1).setCellValue("covered");
        sheet.addMergedRegion(CellRangeAddress.valueOf("A4:C4"));
        Row hidden = sheet.createRow(4);
        hidden.createCell(0).setCellValue(-4);
        hidden.setZeroHeight(true);
        Comment comment = sheet.createDrawingPatriarch().createCellComment(anchor(sheet.getWorkbook()));
        comment.setString(sheet.getWorkbook().getCreationHelper().createRichTextString("a comment"));
        values.getCell(0).setCellComment(comment);
    }

    private static Cell formatted(Row row, int column, String format) {
        Workbook workbook = row.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        Cell cell = row.createCell(column);
        cell.setCellStyle(style);
        return cell;
    }

    private static ClientAnchor anchor(Workbook workbook) {
        ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
        anchor.setCol2(3);
        anchor.setRow2(3);
        return anchor;
    }
}
