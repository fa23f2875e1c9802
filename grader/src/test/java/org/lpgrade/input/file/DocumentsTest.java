package org.lpgrade.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.input.file.Reading.refusal;
import static org.lpgrade.samples.WordReport.cell;
import static org.lpgrade.samples.WordReport.math;
import static org.lpgrade.samples.WordReport.paragraph;
import static org.lpgrade.samples.WordReport.run;
import static org.lpgrade.samples.WordReport.tableXml;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.input.Content;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Picture;
import org.lpgrade.input.Sheet;
import org.lpgrade.samples.WordReport;

class DocumentsTest {
    /** Each cell and sentence under the name that its author knows. */
    static List<String> places(byte[] file) {
        Sheet sheet = Reading.sheets(file).get(0);
        return sheet.cells().stream()
                .map(cell -> sheet.outline().partAt(cell.address().row()) + "!"
                        + sheet.outline().own(cell.address()) + " "
                        + ((Content.Text) cell.content()).text().replace(Picture.IN_TEXT, '□'))
                .toList();
    }

    private static List<String> texts(WordReport report) {
        return places(report.docx()).stream()
                .map(place -> place.replaceFirst(".*?!\\w+ ", ""))
                .toList();
    }

    private static List<String> inParagraph(String content) {
        return texts(new WordReport().xml("<w:p>" + content + "</w:p>"));
    }

    private static String row(String... cells) {
        return "<w:tr>" + String.join("", cells) + "</w:tr>";
    }

    private static String span(int columns, String text) {
        return cell("<w:gridSpan w:val='" + columns + "'/>", text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -4^{1}/_{3}         | -4 1/3
            4^{1}^{2}/_{13}     | 4 12/13
            ^{-1}/_{3}          | -1/3
            2^{1/2}M-1^{1}/_{2} | 2 1/2M-1 1/2
            ^{15}               | 15
            x_{1}^{*} = 2       | x1* = 2
            B^{-1}              | B⁻¹
            10^{3}              | 10^3
            $-41/3$             | -41/3
            -4$1/3$             | -4 1/3
            $1/2$M+$x_1$        | 1/2M+x1
            """)
    void raisedAndStackedDigitsKeepApart(String written, String read) {
        assertThat(texts(new WordReport().say(written))).containsExactly(read);
    }

    @Test
    void equationsBecomeWhatCouldBeTyped() {
        String fraction = "<m:f><m:num>" + math("3M+1") + "</m:num><m:den>" + math("2") + "</m:den></m:f>";
        String system = "<m:d><m:dPr><m:begChr m:val='{'/><m:endChr m:val=''/></m:dPr><m:e><m:eqArr><m:e>"
                + math("x_1&=2") + "</m:e><m:e>" + math("x_2&=1/2") + "</m:e></m:eqArr></m:e></m:d>";
        String vector = math("X=") + "<m:d><m:e><m:m><m:mr><m:e>" + math("2") + "</m:e></m:mr><m:mr><m:e>" + math("6")
                + "</m:e></m:mr></m:m></m:e></m:d>";
        assertThat(inParagraph("<m:oMathPara><m:oMath>" + String.join("</m:oMath><m:oMath>", fraction, system, vector)
                        + "</m:oMath></m:oMathPara>"))
                .containsExactly("(3M+1)/2", "x1=2", "x2=1/2", "X=(2; 6)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EQ 4\\f(1;3)               | a 4 1/3
            eq x\\s\\do4(1) = \\f(1,2) | a x1 = 1/2
            EQ \\a\\co2(1;2)           | a □
            PAGE                       | a
            """)
    void aFieldMayBeAnEquation(String code, String read) {
        assertThat(inParagraph(run("", "a ") + "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText>" + code
                        + "</w:instrText></w:r><w:r><w:fldChar w:fldCharType='end'/></w:r>"))
                .containsExactly(read);
    }

    @Test
    void whatIsDeletedHiddenOrCorrectedIsNotText() {
        assertThat(inParagraph("<w:del><w:r><w:delText>9</w:delText></w:r></w:del><w:ins>" + run("", "1") + "</w:ins>"
                        + "<w:moveFrom>" + run("", "8") + "</w:moveFrom>" + run("<w:vanish/>", "7")
                        + run("<w:strike/>", "6")
                        + run("<w:strike w:val='0'/><w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>", "2")
                        + "<m:oMath><w:del>" + math("1/5") + "</w:del></m:oMath>"))
                .containsExactly("12");
        assertThat(inParagraph(run("<w:strike/>", "6"))).containsExactly("6");
        String deleted = "<w:tr><w:trPr><w:del/></w:trPr>" + cell("", "9") + "</w:tr>";
        assertThat(places(new WordReport()
                        .xml("<w:tbl>" + deleted + "</w:tbl><w:tbl>" + deleted + row(cell("", "1")) + "</w:tbl>")
                        .docx()))
                .containsExactly("Table 1!A1 1");
    }

    @Test
    void symbolsShowAsTheirFontDrawsThem() {
        assertThat(inParagraph("<w:r><w:sym w:font='Symbol' w:char='F044'/><w:noBreakHyphen/></w:r>"
                        + run("<w:rFonts w:ascii='Symbol'/>", "q£") + run("", "\uF02D5q")))
                .containsExactly("Δ-θ≤−5q");
    }

    @Test
    void stylesMayRaiseDigitsAndListsMayHoldTheMinus() {
        String listed = "<w:p><w:pPr><w:numPr><w:numId w:val='7'/></w:numPr></w:pPr>" + run("", "4")
                + run("<w:rStyle w:val='up'/>", "1") + run("", "/3") + "</w:p>";
        WordReport report = new WordReport()
                .part(
                        "styles",
                        "<w:style w:type='character' w:styleId='up'><w:rPr><w:vertAlign w:val='superscript'/></w:rPr></w:style>")
                .part(
                        "numbering",
                        "<w:abstractNum w:abstractNumId='3'><w:lvl w:ilvl='0'><w:lvlText w:val='-'/></w:lvl></w:abstractNum>"
                                + "<w:num w:numId='7'><w:abstractNumId w:val='3'/></w:num>")
                .xml(listed + "<w:tbl>" + row("<w:tc>" + listed + "</w:tc>") + "</w:tbl>");
        assertThat(texts(report)).containsExactly("4 1/3", "-4 1/3");
    }

    @Test
    void cellsAreNamedByTheirTableAndItsGrid() {
        String merged = "<w:tbl>" + row(span(2, "a"), cell("<w:vMerge w:val='restart'/>", "b"))
                + "<w:tr><w:trPr><w:gridBefore w:val='1'/></w:trPr><w:sdt><w:sdtContent>" + cell("", "c")
                + "</w:sdtContent></w:sdt>" + cell("<w:vMerge/>", "hidden") + "</w:tr></w:tbl>";
        assertThat(places(new WordReport()
                        .say("One. Two")
                        .table("1")
                        .xml("<w:sdt><w:sdtContent>" + merged + "</w:sdtContent></w:sdt>")
                        .say("", "Three")
                        .docx()))
                .containsExactly(
                        "Text!A1 One.",
                        "Text!A2 Two",
                        "Table 1!A1 1",
                        "Table 2!A1 a",
                        "Table 2!C1 b",
                        "Table 2!B2 c",
                        "Text after table 2!A1 Three");
    }

    @Test
    void aDraggedBorderKeepsItsColumnWhole() {
        byte[] file = new WordReport()
                .xml("<w:tbl><w:tblGrid><w:gridCol w:w='900'/><w:gridCol w:w='40'/><w:gridCol w:w='900'/></w:tblGrid>"
                        + row(cell("", "1"), span(2, "2")) + row(span(2, "3"), cell("", "4")) + "</w:tbl>")
                .docx();
        assertThat(Reading.cells(file)).containsExactly("A4 '1'", "B4 '2'", "A5 '3'", "B5 '4'");
        assertThat(places(file)).endsWith("Table 1!C2 4");
    }

    @Test
    void linesInACellMayBeRowsOrAFraction() {
        assertThat(texts(new WordReport().table("x3¶x4,1¶2,3¶4,5¶6\nF,-1¶—¶3,7,8,9\nF,1/2¶-4,7,8,9")))
                .containsExactly(
                        "x3", "1", "3", "5", "x4", "2", "4", "6", "F", "-1/3", "7", "8", "9", "F", "1/2\n-4", "7", "8",
                        "9");
    }

    @Test
    void aTableInATableIsItsOwnUnlessItIsAFraction() {
        String frame = "<w:tbl>" + row("<w:tc>" + paragraph("Step") + tableXml("1,2\n3,4") + "</w:tc>") + "</w:tbl>";
        String fraction = "<w:tbl>" + row("<w:tc>" + tableXml("-4,1\n,3") + "</w:tc>") + "</w:tbl>";
        assertThat(places(new WordReport().xml(frame + fraction).docx()))
                .containsExactly(
                        "Text!A1 Step",
                        "Table 1.1!A1 1",
                        "Table 1.1!B1 2",
                        "Table 1.1!A2 3",
                        "Table 1.1!B2 4",
                        "Table 2!A1 -4 1/3");
    }

    @Test
    void aTextBoxIsReadOnceAndSpoilsNoCell() {
        String shape = "<w:pict><v:shape><v:textbox><w:txbxContent>" + paragraph("pivot")
                + "</w:txbxContent></v:textbox></v:shape></w:pict>";
        String box = "<w:p>" + run("", "5") + "<w:r><mc:AlternateContent><mc:Choice>" + shape
                + "</mc:Choice><mc:Fallback>" + shape + "</mc:Fallback></mc:AlternateContent></w:r></w:p>";
        assertThat(texts(new WordReport().xml(box + "<w:tbl>" + row("<w:tc>" + box + "</w:tc>") + "</w:tbl>")))
                .containsExactly("5", "pivot", "5");
    }

    @Test
    void strictFilesReadAlike() {
        Map<String, byte[]> parts = new WordReport().table("$1/3$").parts();
        parts.replaceAll((name, xml) -> new String(xml, UTF_8)
                .replaceAll("schemas.openxmlformats.org/(\\w+ml|officeDocument)/2006", "purl.oclc.org/ooxml/$1")
                .getBytes(UTF_8));
        assertThat(places(Zips.zip(parts))).containsExactly("Table 1!A1 1/3");
    }

    @Test
    void whatLibreOfficeSavesReadsAlike(@TempDir Path folder) throws Exception {
        String deleted = "<w:del w:id='1' w:author='a'><w:r><w:delText>9</w:delText></w:r></w:del>";
        byte[] docx = new WordReport()
                .say("One x_{1}. Two")
                .xml("<w:tbl><w:tblGrid>" + "<w:gridCol w:w='1500'/>".repeat(3) + "</w:tblGrid>"
                        + row(span(2, "-4^{1}/_{3}"), cell("<w:vMerge w:val='restart'/>", "$-1/3$"))
                        + row(
                                cell("", "$x_1$"),
                                "<w:tc><w:p>" + deleted + run("", "7") + "</w:p></w:tc>",
                                cell("<w:vMerge/>", ""))
                        + "</w:tbl>")
                .say("Three")
                .docx();
        assertThat(places(WordReport.converted(docx, "odt", folder)).stream().map(place -> place.replace('−', '-')))
                .containsExactlyElementsOf(places(docx))
                .contains("Table 1!A1 -4 1/3", "Table 1!C1 -1/3", "Table 1!B2 7");
        assertThat(refusal(WordReport.converted(docx, "doc", folder))).isEqualTo("word");
    }

    @Test
    void damageAndExcessAreRefusedAsInAWorkbook() {
        byte[] whole = new WordReport().table("1,2").docx();
        assertThat(refusal(Arrays.copyOf(whole, whole.length / 2))).isEqualTo("damaged");
        assertThat(refusal(new WordReport().say("").docx())).isEqualTo("empty");
        assertThat(refusal(new WordReport()
                        .xml("<w:tbl><w:tr>" + span(Integer.MAX_VALUE, "1") + "</w:tr></w:tbl>")
                        .docx()))
                .isEqualTo("damaged");
        assertThat(refusal(new WordReport()
                        .xml("<w:sdt>".repeat(500) + "</w:sdt>".repeat(500))
                        .docx()))
                .isEqualTo("damaged");
        assertThat(refusal(new WordReport()
                        .xml("<w:tbl>" + row("<w:tc/>".repeat(100)).repeat(Limits.CELLS / 100) + "</w:tbl>")
                        .docx()))
                .isEqualTo("too-many-cells");
        assertThat(refusal(new WordReport()
                        .xml(paragraph("a".repeat(30_000)).repeat(700))
                        .docx()))
                .isEqualTo("too-much-text");
    }

    @Test
    void tablesMayNestDeeply() {
        String nested = "<w:tbl><w:tr><w:tc>".repeat(60) + paragraph("1") + "</w:tc></w:tr></w:tbl>".repeat(60);
        assertThat(texts(new WordReport().xml(nested))).containsExactly("1");
    }
}
