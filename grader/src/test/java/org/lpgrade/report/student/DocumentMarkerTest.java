package org.lpgrade.report.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.xwpf.usermodel.XWPFComment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Homework;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.samples.WordReport;

class DocumentMarkerTest {
    private static final StudentReports REPORTS =
            new StudentReports(Homework.assignment(SelfCheck.FULL), new Templates(new Wording(Language.EN, null)));

    private static WordReport slip() {
        return new WordReport().tables(Homework.SLIP, "Next.").say("Answer: F = 999");
    }

    private static MarkedWorkbook marked(String name, byte[] file) {
        return REPORTS.markedWorkbook(Homework.grade(name, file), name, file).orElseThrow();
    }

    private static XWPFDocument open(MarkedWorkbook copy) throws IOException {
        return new XWPFDocument(new ByteArrayInputStream(copy.bytes()));
    }

    @Test
    void cellsAreShadedAndCommentedAndNothingElseChanges() throws IOException {
        WordReport report = slip().part("styles", "");
        MarkedWorkbook copy = marked("work.docx", report.docx());

        assertThat(copy.extension()).isEqualTo("docx");
        assertThat(Workbooks.read(copy.bytes()).get(0).cells())
                .isEqualTo(Workbooks.read(report.docx()).get(0).cells());
        assertThat(Zips.unzip(copy.bytes()).get("word/styles.xml"))
                .isEqualTo(report.parts().get("word/styles.xml"));
        try (XWPFDocument document = open(copy)) {
            XWPFTableCell wrong = document.getTables().get(1).getRow(2).getCell(5);
            assertThat(wrong.getColor()).isEqualTo("FF9C94");
            assertThat(document.getTables().get(2).getRow(1).getCell(5).getColor())
                    .isEqualTo("FFE3A3");
            assertThat(document.getTables().get(1).getRow(1).getCell(5).getColor())
                    .isNull();
            String id = wrong.getParagraphs()
                    .get(0)
                    .getCTP()
                    .getCommentRangeStartArray(0)
                    .getId()
                    .toString();
            assertThat(document.getCommentByID(id).getText()).contains("459/7");
            assertThat(document.getLastParagraph().getCTP().xmlText()).contains("FF9C94", "commentReference");
        }
    }

    @Test
    void theStudentsOwnCommentsStay() throws IOException {
        String own = "<w:comment w:id='1' w:author='Student'>" + WordReport.paragraph("Mine") + "</w:comment>";
        try (XWPFDocument document =
                open(marked("work.docx", slip().part("comments", own).docx()))) {
            assertThat(document.getCommentByID("1").getText()).isEqualTo("Mine");
            assertThat(document.getComments())
                    .extracting(XWPFComment::getId)
                    .hasSize(6)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void rightWorkComesBackAsItWasAndAHugeFileNotAtAll() {
        byte[] right = new WordReport().tables(Homework.RIGHT, "").docx();
        assertThat(marked("work.xlsx", right).bytes()).isEqualTo(right);
        assertThat(marked("work.xlsx", right).extension()).isEqualTo("docx");

        byte[] huge = slip().xml(("<w:p/>" + " ".repeat(1000)).repeat(13_000)).docx();
        assertThat(REPORTS.markedWorkbook(Homework.grade("work.docx", huge), "work.docx", huge))
                .isEmpty();
    }

    @Test
    void libreOfficeSeesTheMarksInBothFormats(@TempDir Path folder) throws Exception {
        byte[] docx = slip().docx();
        Map<String, byte[]> files = Map.of("docx", docx, "odt", WordReport.converted(docx, "odt", folder));
        for (String format : List.of("docx", "odt")) {
            MarkedWorkbook copy = marked("work." + format, files.get(format));
            assertThat(copy.extension()).isEqualTo(format);
            Document seen = Jsoup.parse(
                    new String(WordReport.converted(copy.bytes(), "fodt", folder), UTF_8), Parser.xmlParser());
            String style = seen.selectFirst("table|table-cell:has(office|annotation:contains(459/7))")
                    .attr("table:style-name");
            assertThat(seen.getElementsByAttributeValue("style:name", style).outerHtml())
                    .contains("#ff9c94");
            assertThat(seen.select("office|annotation")).hasSize(5);
        }
    }

    @Test
    void thePageShowsTablesAsItShowsSheets() {
        Document page = Jsoup.parse(REPORTS.html(Homework.grade("work.docx", slip().docx())));
        assertThat(page.select(".excerpt .source").eachText())
                .containsExactly(
                        "table 1 of the document, A1:F4",
                        "table 2 of the document, A1:F4",
                        "table 3 of the document, A1:F4",
                        "the text after table 3");
        assertThat(page.select(".excerpt").get(1).select("tr:has(td.wrong) th").text())
                .isEqualTo("3");
    }
}
