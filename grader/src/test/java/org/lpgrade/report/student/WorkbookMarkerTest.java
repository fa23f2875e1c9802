package org.lpgrade.report.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.Homework;
import org.lpgrade.assignment.Language;
import org.lpgrade.input.Address;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.render.Wording;

class WorkbookMarkerTest {
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xlsm", "xls"})
    void anExcelWorkbookGainsMarksAndLosesNothing(String format) throws IOException {
        byte[] picture = new byte[500];
        new Random(1).nextBytes(picture);
        byte[] original = decorated(format, picture);
        MarkedWorkbook marked = mark(original).orElseThrow();

        assertThat(marked.extension()).isEqualTo(format);
        assertThat(Workbooks.read(marked.bytes())).isEqualTo(Workbooks.read(original));
        try (Workbook copy = open(marked)) {
            Sheet sheet = copy.getSheet("Work");
            Cell wrong = cell(sheet, "F8");
            assertThat(wrong.getCellComment().getString().getString())
                    .startsWith("Not sure here\n\n")
                    .contains("459/7");
            assertThat(wrong.getCellComment().getAuthor()).isEqualTo("Student One");
            assertThat(wrong.getCellStyle().getBorderTop()).isEqualTo(BorderStyle.THICK);
            assertThat(wrong.getCellStyle().getFillPattern()).isEqualTo(FillPatternType.SOLID_FOREGROUND);
            assertThat(cell(sheet, "F12").getCellStyle().getFillPattern()).isEqualTo(FillPatternType.SOLID_FOREGROUND);
            assertThat(cell(sheet, "F12").getCellStyle().getFillForegroundColorColor())
                    .isNotEqualTo(wrong.getCellStyle().getFillForegroundColorColor());
            assertThat(cell(sheet, "F7").getCellStyle().getFillPattern()).isEqualTo(FillPatternType.NO_FILL);
            assertThat(cell(sheet, "F7").getCellComment().getString().getString())
                    .isEqualTo("Divided by 7");
            assertThat(sheet.getCellComments().keySet())
                    .map(String::valueOf)
                    .containsExactlyInAnyOrder("F7", "F8", "F12", "F13", "F14");
            assertThat(copy.getSheet("Other").getNumMergedRegions()).isOne();
            assertThat(copy.getAllPictures().get(0).getData()).isEqualTo(picture);
        }
    }

    @Test
    void anEmptyCellIsMarkedToo() throws IOException {
        try (Workbook copy =
                open(mark(Homework.xlsx(Homework.RIGHT.replace("-2/7", ""))).orElseThrow())) {
            assertThat(cell(copy.getSheet("Work"), "D8")
                            .getCellComment()
                            .getString()
                            .getString())
                    .contains("empty", "-2/7");
        }
    }

    @Test
    void rightWorkComesBackAsItWas() {
        byte[] original = Homework.xlsx(Homework.RIGHT);
        assertThat(mark(original).orElseThrow().bytes()).isEqualTo(original);
    }

    @Test
    void aFileWithNoWorkGetsNoCopy() {
        assertThat(mark("%PDF-1.7".getBytes(UTF_8))).isEmpty();
        assertThat(mark(Homework.xlsx("milk,bread"))).isEmpty();
    }

    @Test
    void anotherFormatComesBackAsItsValuesAndTextStaysText() throws IOException {
        MarkedWorkbook marked =
                mark((Homework.SLIP + "\n=1+1 is a note").getBytes(UTF_8)).orElseThrow();
        assertThat(marked.extension()).isEqualTo("xlsx");
        try (Workbook copy = open(marked)) {
            assertThat(cell(copy.getSheetAt(0), "F8").getCellComment()).isNotNull();
            assertThat(cell(copy.getSheetAt(0), "A16").getStringCellValue()).isEqualTo("=1+1 is a note");
            assertThat(cell(copy.getSheet("lpgrade"), "A1").getStringCellValue())
                    .contains("without formulas");
        }
    }

    @Test
    void ofAWorkbookTooLargeToEditOnlyTheWorkComesBack() throws IOException {
        Workbook workbook = Homework.fill(new XSSFWorkbook(), Homework.SLIP);
        Sheet other = workbook.createSheet("Other");
        for (int row = 0; row < 11_000; row++) {
            other.createRow(row).createCell(0).setCellValue(row + "-".repeat(1000));
        }
        try (Workbook copy = open(mark(Homework.bytes(workbook)).orElseThrow())) {
            assertThat(copy).map(Sheet::getSheetName).containsExactly("Work", "lpgrade");
            assertThat(cell(copy.getSheet("Work"), "F8").getCellComment()).isNotNull();
        }
    }

    /** The slip, among things of the student's own: a shared style, comments, a formula, merged cells, a picture. */
    private static byte[] decorated(String format, byte[] picture) {
        Workbook workbook = format.equals("xls")
                ? new HSSFWorkbook()
                : new XSSFWorkbook(format.equals("xlsm") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX);
        Sheet sheet = Homework.fill(workbook, Homework.SLIP).getSheet("Work");
        CellStyle bordered = workbook.createCellStyle();
        bordered.setBorderTop(BorderStyle.THICK);
        cell(sheet, "F7").setCellStyle(bordered);
        cell(sheet, "F8").setCellStyle(bordered);
        cell(sheet, "F8").setCellFormula("F3");
        comment(cell(sheet, "F7"), "Divided by 7");
        comment(cell(sheet, "F8"), "Not sure here");
        workbook.createSheet("Other").addMergedRegion(CellRangeAddress.valueOf("A1:C2"));
        sheet.createDrawingPatriarch()
                .createPicture(anchor(cell(sheet, "J1")), workbook.addPicture(picture, Workbook.PICTURE_TYPE_PNG));
        return Homework.bytes(workbook);
    }

    private static void comment(Cell cell, String text) {
        Comment comment = cell.getSheet().createDrawingPatriarch().createCellComment(anchor(cell));
        comment.setString(cell.getSheet().getWorkbook().getCreationHelper().createRichTextString(text));
        comment.setAuthor("Student One");
        cell.setCellComment(comment);
    }

    private static ClientAnchor anchor(Cell cell) {
        int column = cell.getColumnIndex();
        int row = cell.getRowIndex();
        return cell.getSheet().createDrawingPatriarch().createAnchor(0, 0, 0, 0, column, row, column + 2, row + 2);
    }

    private static Cell cell(Sheet sheet, String name) {
        Address address = Address.parse(name);
        return CellUtil.getCell(CellUtil.getRow(address.row(), sheet), address.column());
    }

    private static Optional<MarkedWorkbook> mark(byte[] original) {
        return new WorkbookMarker(Homework.grade("hw", original), "hw", new Wording(Language.EN, null)).mark(original);
    }

    private static Workbook open(MarkedWorkbook marked) throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(marked.bytes()));
    }
}
