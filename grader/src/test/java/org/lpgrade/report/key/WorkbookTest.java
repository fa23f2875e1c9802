package org.lpgrade.report.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;

class WorkbookTest {
    private static final String PROBLEM = "maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]";

    @ParameterizedTest
    @EnumSource
    void aTemplateTellsNeitherTheStepsNorTheOutcome(Layout layout) throws IOException {
        String unboundedAtOnce = "maximize: 2x1 + 7x2, subject_to: [-2x1 - 3x2 <= 14, x1 - x2 <= 8]";

        assertThat(belowTheStatement(template(PROBLEM, layout)))
                .hasSizeGreaterThan(100)
                .isEqualTo(belowTheStatement(template(unboundedAtOnce, layout)));
    }

    @Test
    void everyCellOfAFrameTakesFractions() throws IOException {
        Sheet sheet = template(PROBLEM, Layout.GUIDE);

        assertThat(cells(sheet))
                .filteredOn(cell -> cell.getCellType() == CellType.BLANK && cell.getRowIndex() < sheet.getLastRowNum())
                .isNotEmpty()
                .allMatch(cell -> cell.getCellStyle().getDataFormatString().equals("# ???/???"));
        assertThat(sheet.getColumnStyle(30).getDataFormatString()).isEqualTo("# ???/???");
    }

    @Test
    void aFractionThatADoubleWouldBlurIsText() throws IOException {
        Sheet sheet = key(Examples.single("maximize: x1, subject_to: [1000003x1 <= 2]"))
                .getSheetAt(0);

        assertThat(cells(sheet).stream().map(Object::toString)).contains("2/1000003");
    }

    @Test
    void anyIdsMakeSheetsAndAnyTitleStaysText() throws IOException {
        String problems = String.join(
                ", ",
                List.of("'a/b'", "'A:B'", "History", "x".repeat(40), "x".repeat(41)).stream()
                        .map(id -> "{id: " + id + ", " + PROBLEM + "}")
                        .toList());
        XSSFWorkbook workbook = key(Examples.parse("{id: a, title: '=1+1', problems: [" + problems + "]}"));

        assertThat(workbook).extracting(Sheet::getSheetName).hasSize(10).contains("a_b", "A_B (2)", "History (2)");
        assertThat(workbook.getSheetAt(0).getRow(1).getCell(0).getStringCellValue())
                .startsWith("=1+1");
    }

    private static XSSFWorkbook key(Assignment assignment) throws IOException {
        Handout handout =
                Examples.handouts(assignment, Layout.GUIDE, Language.EN).get(0);
        return new XSSFWorkbook(new ByteArrayInputStream(handout.key(Handout.Format.XLSX)));
    }

    private static Sheet template(String problem, Layout layout) throws IOException {
        Handout handout =
                Examples.handouts(Examples.single(problem), layout, Language.EN).get(0);
        return new XSSFWorkbook(new ByteArrayInputStream(handout.template())).getSheetAt(0);
    }

    private static List<String> belowTheStatement(Sheet sheet) {
        return cells(sheet).stream()
                .dropWhile(cell -> !cell.toString().equals("Tableaux"))
                .map(cell -> cell.getAddress() + " " + cell + " "
                        + cell.getCellStyle().getIndex())
                .toList();
    }

    private static List<org.apache.poi.ss.usermodel.Cell> cells(Sheet sheet) {
        List<org.apache.poi.ss.usermodel.Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cells::add));
        return cells;
    }
}
