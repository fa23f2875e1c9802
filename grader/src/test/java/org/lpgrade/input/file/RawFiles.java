package org.lpgrade.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Zipped documents written part by part, for what no library would write. */
final class RawFiles {
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, byte[]> parts = new LinkedHashMap<>();

    /** A workbook whose one sheet, Work, has these rows. */
    static RawFiles xlsx(String rows) {
        return new RawFiles()
                .with("xl/workbook.xml", workbook(""))
                .with(
                        "xl/_rels/workbook.xml.rels",
                        links(
                                "worksheet",
                                "worksheets/sheet1.xml",
                                "styles",
                                "/xl/styles.xml",
                                "sharedStrings",
                                "strings.xml"))
                .with(SHEET, "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData></worksheet>");
    }

    static RawFiles ods(String rows) {
        return new RawFiles()
                .with(
                        "content.xml",
                        "<office:document-content xmlns:office='o' xmlns:table='t' xmlns:text='x' xmlns:draw='d'>"
                                + "<office:body><office:spreadsheet><table:table table:name='Work'>" + rows
                                + "</table:table></office:spreadsheet></office:body></office:document-content>");
    }

    static RawFiles unzip(byte[] zip) throws IOException {
        RawFiles files = new RawFiles();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.parts.put(entry.getName(), in.readAllBytes());
            }
        }
        return files;
    }

    static String workbook(String properties) {
        return "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS + "'><workbookPr " + properties
                + "/><sheets><sheet name='Work' sheetId='1' r:id='id0'/></sheets></workbook>";
    }

    /** Takes kinds and targets in turn. */
    static String links(String... links) {
        StringBuilder xml = new StringBuilder("<Relationships>");
        for (int i = 0; i < links.length; i += 2) {
            xml.append(
                    "<Relationship Id='id%s' Type='%s/%s' Target='%s'/>".formatted(i, LINKS, links[i], links[i + 1]));
        }
        return xml + "</Relationships>";
    }

    RawFiles with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    RawFiles with(String name, byte[] content) {
        parts.put(name, content);
        return this;
    }

    /** Style 1 has this number format. */
    RawFiles withFormat(String code) {
        return with(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    }

    Map<String, byte[]> parts() {
        return parts;
    }

    byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
