package org.lpgrade.report.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Homework;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

class StudentPageTest {
    private static final StudentResult SLIP = Homework.grade("Student One.xlsx", Homework.xlsx(Homework.SLIP));

    @Test
    void theScoreAndTheFirstThingToFixAreOnTop() {
        Document page = page(SLIP);
        assertThat(page.select("header .total").text()).isEqualTo(SLIP.score().toDecimal(2) + " / 10");
        assertThat(page.select("header .first").text()).contains("cell F8", "You have 83; it should be 459/7");
    }

    @Test
    void wrongAndCarriedCellsAreToldApartInWords() {
        Document page = page(SLIP);
        assertThat(page.select("td.wrong").eachText()).containsExactly("83 (wrong) → 459/7");
        assertThat(page.select("td.carried").eachText()).hasSize(3).allMatch(text -> text.contains("(carried"));
        assertThat(page.select(".remark.carried").eachText())
                .singleElement()
                .asString()
                .startsWith("F12, F13, F14");
        assertThat(page.select("td .pivot").eachText()).containsExactly("7", "57/7");
    }

    @Test
    void theReadingIsShown() {
        Document page = page(SLIP);
        assertThat(page.select(".excerpt h3").get(1).text())
                .startsWith("Tableau 1 sheet “Work”, ")
                .endsWith(":F9");
        assertThat(page.select(".reading").text()).contains("right-hand sides on the right", "z − c");
        assertThat(page.select("figure svg")).hasSize(1);
    }

    @Test
    void thePageIsSelfContainedAndAStudentsTextStaysText() {
        String markup = "<img src=x onerror=alert(1)>";
        Workbook workbook = Homework.fill(new XSSFWorkbook(), Homework.RIGHT.replace("459/7", markup));
        workbook.setSheetName(0, "<img src=x>");
        Document page = page(Homework.grade(markup + ".xlsx", Homework.bytes(workbook)));
        assertThat(page.select("img, script, link, [src], [href^=http]")).isEmpty();
        assertThat(page.select("h1").text()).isEqualTo(markup);
        assertThat(page.select("td.wrong").text()).contains(markup);
    }

    @Test
    void anUnreadableFileGetsItsCauseAndNoZero() {
        Document page = page(Homework.grade("scan.pdf", "%PDF-1.7".getBytes(UTF_8)));
        assertThat(page.select(".trouble").text()).contains("scan.pdf", "This is a PDF");
        assertThat(page.select(".total, .problem")).isEmpty();
    }

    @Test
    void theInstructorsScoreIsShownWithTheComment() {
        StudentResult overruled = new StudentResult(
                "1",
                "Student One",
                SLIP.files(),
                null,
                List.of(SLIP.problems().get(0).overruled(Rational.of(10), "A misprint <of mine>.")));
        Document page = page(overruled);
        assertThat(page.select(".override").text()).contains("instructor", "A misprint <of mine>.");
        assertThat(page.select(".total").text()).isEqualTo("10 / 10");
        assertThat(page.select(".first")).isEmpty();
    }

    @Test
    void thePdfHoldsThePageInRussian() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(reports(new Wording(Language.RU, null)).pdf(SLIP))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Student One", "Таблица 2", "F8", "459");
        }
    }

    @Test
    void anInstructorsOwnTemplateAndWordingAreUsed(@TempDir Path own) throws IOException {
        Files.writeString(own.resolve("student.ftlh"), "${name}: ${first.remark.title}, ${first.remark.cells}");
        Files.createDirectories(own.resolve("wording/en"));
        Files.writeString(own.resolve("wording/en/cause.properties"), "cause.not-updated.title = Stale");
        assertThat(reports(new Wording(Language.EN, own)).html(SLIP)).isEqualTo("Student One: Stale, F8");
    }

    @Test
    void anInstructorsTemplateGetsTheRowsAndCells(@TempDir Path own) throws IOException {
        Files.writeString(own.resolve("student.ftlh"), """
        <#list problems[0].excerpts as excerpt><#list excerpt.rows as row><#list row.cells as cell><#t>
        <#if (cell.mark!"") == "wrong">${excerpt.columns[cell?index]}${row.number} ${cell.role} ${cell.text} ${cell.right}</#if><#t>
        </#list></#list></#list>""");
        assertThat(reports(new Wording(Language.EN, own)).html(SLIP)).isEqualTo("F8 rhs 83 459/7");
    }

    @Test
    void anInstructorMayChangeOnlyTheCells(@TempDir Path own) throws IOException {
        Files.writeString(
                Files.createDirectory(own.resolve("student")).resolve("cell.ftlh"),
                "<td title=\"${mark!}\">${text}</td>");
        Document page = Jsoup.parse(reports(new Wording(Language.EN, own)).html(SLIP));
        assertThat(page.select("table.sheet td[title=wrong]").eachText()).containsExactly("83");
    }

    private static Document page(StudentResult student) {
        return Jsoup.parse(reports(new Wording(Language.EN, null)).html(student));
    }

    private static StudentReports reports(Wording wording) {
        return new StudentReports(Homework.assignment(SelfCheck.HINT), new Templates(wording));
    }
}
