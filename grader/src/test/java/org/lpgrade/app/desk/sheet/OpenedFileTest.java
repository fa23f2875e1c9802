package org.lpgrade.app.desk.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.Homework;
import org.lpgrade.app.desk.Work;
import org.lpgrade.assignment.Language;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.input.Address;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

class OpenedFileTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookKeepsItsFormatsMergesAndPictures(boolean modern) throws IOException {
        Workbook workbook = Homework.fill(WorkbookFactory.create(modern), "My title\n1,2");
        var sheet = workbook.getSheetAt(0);
        CellStyle yellow = workbook.createCellStyle();
        yellow.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        yellow.setFillForegroundColor(IndexedColors.YELLOW.getIndex());
        yellow.setDataFormat(workbook.createDataFormat().getFormat("0.00"));
        sheet.getRow(1).getCell(0).setCellFormula("B2/3");
        sheet.getRow(1).getCell(0).setCellValue(2.0 / 3);
        sheet.getRow(1).getCell(0).setCellStyle(yellow);
        sheet.addMergedRegion(CellRangeAddress.valueOf("A1:C1"));
        ClientAnchor anchor = sheet.createDrawingPatriarch().createAnchor(0, 0, 0, 0, 1, 3, 4, 9);
        sheet.getDrawingPatriarch()
                .createPicture(anchor, workbook.addPicture(Work.photo("png"), Workbook.PICTURE_TYPE_PNG));
        OpenedFile file = new OpenedFile(Homework.bytes(workbook));

        Document grid = grid(file, "A2");
        assertThat(grid.expectFirst("td[colspan=3]").text()).isEqualTo("My title");
        Element third = grid.expectFirst("#focus");
        assertThat(third.text()).isEqualTo("0.67");
        assertThat(third.attr("title")).isEqualTo("A2: =B2/3 → 2/3");
        assertThat(third.attr("style")).contains("background-color:#ffff00");
        assertThat(grid.select("tbody tr:eq(3) td:eq(2) img").attr("style")).contains("max-height:120px");
        assertThat(file.image(0).orElseThrow().bytes()).isEqualTo(Work.photo("png"));
        assertThat(file.looseImages()).isEmpty();
    }

    @Test
    void aHugeSheetIsShownAroundTheDoubt() {
        OpenedFile file = new OpenedFile("1,2\n".repeat(5000).getBytes(StandardCharsets.UTF_8));
        assertThat(grid(file, "B3000").select("tbody th").eachText())
                .hasSize(SheetGrid.MOST_ROWS)
                .contains("2900", "3000", "3100");
    }

    @Test
    void aStrayCellFarAwayIsShownWithoutTheEmptyRowsBeforeIt() {
        OpenedFile file = new OpenedFile(("1,2" + "\n".repeat(9000) + "stray,3").getBytes(StandardCharsets.UTF_8));
        assertThat(grid(file, "A1").select("tbody th").eachText())
                .containsExactly("1", "2", "3", "9000", "9001", "9002", "9003");
    }

    @Test
    void aDocumentsPicturesAreShownIfTheyCanHoldNoScript() {
        OpenedFile file = new OpenedFile(Zips.zip(Map.of(
                "word/media/a.png",
                "<svg/>".getBytes(StandardCharsets.UTF_8),
                "word/media/b.bin",
                Work.photo("jpeg"))));
        assertThat(file.looseImages()).containsExactly(0);
        assertThat(file.image(0).orElseThrow().type()).isEqualTo("image/jpeg");
    }

    private static Document grid(OpenedFile file, String focus) {
        Map<String, Object> work = Map.of(
                "files",
                List.of(),
                "imageLink",
                "",
                "grid",
                file.grid(file.sheets().get(0), List.of(), Address.parse(focus)));
        return Jsoup.parse(
                new Templates(new Wording(Language.EN, null)).render("desk/work.ftlh", Map.of("work", work)));
    }
}
