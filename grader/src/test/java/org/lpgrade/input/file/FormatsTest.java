package org.lpgrade.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.input.file.Reading.cells;
import static org.lpgrade.input.file.Reading.refusal;
import static org.lpgrade.input.file.Reading.sheets;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.Tools;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Sheet;

class FormatsTest {
    @TempDir
    static Path folder;

    @Test
    void xlsxAndXlsReadAlike() throws IOException {
        assertIsSpecimen(Specimen.xlsx());
        assertIsSpecimen(Specimen.xls());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsm", "xls", "ods", "fods"})
    void whatLibreOfficeSavesReadsAlike(String format) throws Exception {
        Path original = Files.write(folder.resolve("work.xlsx"), Specimen.xlsx());
        Process office = new ProcessBuilder(
                        Tools.require("soffice").toString(),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        format,
                        "--outdir",
                        folder.resolve("saved").toString(),
                        original.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(office.waitFor()).isZero();
        assertIsSpecimen(Files.readAllBytes(folder.resolve("saved/work." + format)));
    }

    @Test
    void strictOoxmlReadsAlike() throws IOException {
        RawFiles strict = RawFiles.unzip(Specimen.xlsx());
        strict.parts()
                .replaceAll((name, content) -> new String(content, ISO_8859_1)
                        .replace(RawFiles.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(RawFiles.LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
                        .getBytes(ISO_8859_1));
        assertIsSpecimen(strict.zip());
    }

    @Test
    void aWriteProtectedWorkbookOpensButOneWithAPasswordDoesNot() throws Exception {
        assertIsSpecimen(encrypted(Decryptor.DEFAULT_PASSWORD));
        assertThat(refusal(encrypted("secret"))).isEqualTo("password");
        assertIsSpecimen(encryptedXls(Decryptor.DEFAULT_PASSWORD));
        assertThat(refusal(encryptedXls("secret"))).isEqualTo("password");
        assertThat(refusal(RawFiles.ods("")
                        .with(
                                "META-INF/manifest.xml",
                                "<manifest><file-entry><encryption-data/></file-entry></manifest>")
                        .zip()))
                .isEqualTo("password");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %PDF-1.7                               | pdf
            \u00FF\u00D8\u00FF\u00E0               | photo
            ....ftypheic                           | photo
            {\\rtf1\\ansi                          | word
            7z\u00BC\u00AF                         | archive
            <!DOCTYPE html><p>1,2                  | web-page
            {"doc_id": "1", "email": ""}           | shortcut
            I will send it tomorrow                | text
            ''                                     | empty
            """)
    void otherFilesAreNamed(String content, String code) {
        assertThat(refusal(content.getBytes(ISO_8859_1))).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.bin, xlsb",
        "word/document.xml, damaged",
        "ppt/presentation.xml, presentation",
        "Index/Document.iwa, numbers",
        "xl/styles.xml, damaged",
        "homework.xlsx, archive"
    })
    void otherZipsAreNamed(String part, String code) {
        assertThat(refusal(new RawFiles().with(part, "").zip())).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"WordDocument, word", "PowerPoint Document, presentation", "Book, old-excel", "Other, not-a-workbook"})
    void otherCompoundFilesAreNamed(String stream, String code) throws IOException {
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            files.createDocument(new ByteArrayInputStream(new byte[100]), stream);
            assertThat(refusal(bytesOf(files))).isEqualTo(code);
        }
    }

    @Test
    void aPictureAWriterDocumentAndNoiseAreNamed() throws IOException {
        assertThat(refusal(Specimen.png())).isEqualTo("photo");
        assertThat(refusal(new RawFiles()
                        .with("content.xml", "<document><body><text><table/></text></body></document>")
                        .zip()))
                .isEqualTo("word");
        assertThat(refusal("\177ELF\2\1\1\0\0\0\0,and so on for some length".getBytes(UTF_8)))
                .isEqualTo("not-a-workbook");
        assertThat(refusal(new byte[4096])).isEqualTo("damaged");
    }

    @Test
    void csvIsOneSheetOfText() {
        assertThat(cells("Базис;1,5\n\n; ;=A1".getBytes(UTF_8))).containsExactly("A1 'Базис'", "B1 '1,5'", "C3 '=A1'");
    }

    @Test
    void csvMayBeOneColumnOfStatements() {
        assertThat(cells("y1 >= 2\ny2 = 4".getBytes(UTF_8))).containsExactly("A1 'y1 >= 2'", "A2 'y2 = 4'");
    }

    @Test
    void odsRepeatsRowsAndColumns() {
        String rows = """
                <table:table-row table:number-rows-repeated='2'><table:table-cell table:number-columns-repeated='2'/>
                  <table:table-cell table:number-columns-repeated='2' office:value-type='float' office:value='0'/>
                </table:table-row>
                <table:table-row table:number-rows-repeated='1048573'>
                  <table:table-cell table:number-columns-repeated='16384'/></table:table-row>
                <table:table-row-group><table:table-row>
                  <table:table-cell><text:p>x<text:span>1</text:span></text:p><text:p>= 2</text:p></table:table-cell>
                  <table:table-cell table:formula='of:=SUM([.C1:.D2];2)/4'/>
                </table:table-row></table:table-row-group>""";
        assertThat(cells(RawFiles.ods(rows).zip()))
                .containsExactly("C1 0", "D1 0", "C2 0", "D2 0", "A1048576 'x1\n= 2'", "B1048576 0.5");
    }

    @ParameterizedTest
    @CsvSource({"<draw:image/>, true", "<draw:object/><draw:image/>, false", "<draw:text-box/>, false"})
    void anOdsChartIsNoPicture(String frame, boolean isPicture) {
        byte[] file = RawFiles.ods("<table:shapes><draw:frame>" + frame + "</draw:frame></table:shapes>")
                .zip();
        assertThat(sheets(file).get(0).hasPictures()).isEqualTo(isPicture);
    }

    private static void assertIsSpecimen(byte[] file) {
        List<Sheet> sheets = sheets(file);
        assertThat(sheets).extracting(Sheet::name).isEqualTo(Specimen.SHEETS);
        assertThat(sheets).extracting(Sheet::hasPictures).containsExactly(false, false, true);
        assertThat(sheets).filteredOn(Sheet::hidden).extracting(Sheet::name).containsExactly("Hidden");
        assertThat(cells(file)).isEqualTo(Specimen.CELLS);
        assertThat(sheets.get(0).cells()).extracting(Cell::formula).contains("SUM($B$1,B1:B1)*3/2+Hidden!A1", "B1/0");
        assertThat(sheets.get(1).cells()).hasSize(1);
    }

    private static byte[] encrypted(String password) throws IOException, GeneralSecurityException {
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream out = encryptor.getDataStream(files)) {
                out.write(Specimen.xlsx());
            }
            return bytesOf(files);
        }
    }

    private static byte[] encryptedXls(String password) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return Specimen.xls();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    private static byte[] bytesOf(POIFSFileSystem files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        files.writeFilesystem(bytes);
        return bytes.toByteArray();
    }
}
