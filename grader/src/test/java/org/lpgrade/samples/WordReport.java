package org.lpgrade.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lpgrade.Tools;
import org.lpgrade.course.intake.Zips;

/**
 * Writes a .docx file. In its text, {@code ^{1}} is a superscript, {@code _{1}} a subscript, {@code $1/3$} an equation
 * and {@code □} a picture.
 */
public final class WordReport {
    public static final String MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static final String PICTURE = "<w:r><w:pict><v:shape><v:imagedata r:id='none'/></v:shape></w:pict></w:r>";

    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
    private static final String NAMESPACES = " xmlns:w='" + MAIN + "' xmlns:m='" + OFFICE + "math' xmlns:r='" + OFFICE
            + "relationships' xmlns:v='urn:schemas-microsoft-com:vml' xmlns:o='urn:schemas-microsoft-com:office:office'"
            + " xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final Pattern PIECE = Pattern.compile("[_^]\\{[^}]*}|\\$[^$]*\\$|□|[^_^$□]+");
    private static final Pattern MATH = Pattern.compile("(\\d+)/(\\d+)|(\\w)_(\\w)|.");

    private final StringBuilder body = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder types = new StringBuilder();
    private final Map<String, byte[]> parts = new HashMap<>();

    public WordReport say(String... paragraphs) {
        Stream.of(paragraphs).forEach(text -> body.append(paragraph(text)));
        return this;
    }

    /** Takes a line for each row, with commas between the cells and ¶ between a cell's paragraphs. */
    public WordReport table(String rows) {
        return xml(tableXml(rows));
    }

    /** The same text with empty lines between its tables, and this paragraph after each. */
    public WordReport tables(String tables, String remark) {
        Stream.of(tables.split("\n\n")).forEach(rows -> table(rows).say(remark));
        return this;
    }

    public WordReport xml(String blocks) {
        body.append(blocks);
        return this;
    }

    /** Adds a part such as "styles" or "comments". */
    public WordReport part(String kind, String content) {
        types.append("<Override PartName='/word/%s.xml' ContentType='%s%s+xml'/>".formatted(kind, TYPE, kind));
        String xml = "<w:%s%s>%s</w:%s>".formatted(kind, NAMESPACES, content, kind);
        return link(kind, kind, kind + ".xml", xml.getBytes(UTF_8));
    }

    /** Adds a paragraph that holds an embedded object. */
    public WordReport object(byte[] content) {
        String id = "object" + parts.size();
        xml("<w:p><w:r><w:object><v:shape><v:imagedata r:id='none'/></v:shape><o:OLEObject r:id='" + id
                + "'/></w:object></w:r></w:p>");
        return link(id, "oleObject", "embeddings/" + id + ".bin", content);
    }

    private WordReport link(String id, String kind, String target, byte[] content) {
        links.append(relationship(id, kind, target));
        parts.put("word/" + target, content);
        return this;
    }

    public static String tableXml(String rows) {
        return rows.lines()
                .map(row -> Stream.of(row.split(",", -1))
                        .map(cell -> cell("", cell))
                        .collect(joining("", "<w:tr>", "</w:tr>")))
                .collect(joining("", "<w:tbl>", "</w:tbl>"));
    }

    public static String cell(String properties, String text) {
        return Stream.of(text.split("¶", -1))
                .map(WordReport::paragraph)
                .collect(joining("", "<w:tc><w:tcPr>" + properties + "</w:tcPr>", "</w:tc>"));
    }

    public static String paragraph(String text) {
        return PIECE.matcher(text).results().map(found -> piece(found.group())).collect(joining("", "<w:p>", "</w:p>"));
    }

    private static String piece(String text) {
        return switch (text.charAt(0)) {
            case '□' -> PICTURE;
            case '^', '_' ->
                run(
                        "<w:vertAlign w:val='" + (text.charAt(0) == '^' ? "super" : "sub") + "script'/>",
                        text.substring(2, text.length() - 1));
            case '$' -> "<m:oMath>" + math(text.substring(1, text.length() - 1)) + "</m:oMath>";
            default -> run("", text);
        };
    }

    public static String run(String properties, String text) {
        return "<w:r><w:rPr>" + properties + "</w:rPr><w:t xml:space='preserve'>" + escaped(text) + "</w:t></w:r>";
    }

    /** Knows 1/3 and x_1. */
    public static String math(String text) {
        return MATH.matcher(text)
                .replaceAll(found -> found.group(1) != null
                        ? "<m:f><m:num>%s</m:num><m:den>%s</m:den></m:f>".formatted(mathRun("$1"), mathRun("$2"))
                        : found.group(3) != null
                                ? "<m:sSub><m:e>%s</m:e><m:sub>%s</m:sub></m:sSub>"
                                        .formatted(mathRun("$3"), mathRun("$4"))
                                : mathRun(escaped(found.group())));
    }

    private static String mathRun(String text) {
        return "<m:r><m:t xml:space='preserve'>" + text + "</m:t></m:r>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String relationship(String id, String kind, String target) {
        return "<Relationship Id='%s' Type='%srelationships/%s' Target='%s'/>".formatted(id, OFFICE, kind, target);
    }

    public Map<String, byte[]> parts() {
        String list =
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>%s</Relationships>";
        Map<String, byte[]> all = new HashMap<>(parts);
        Map.of(
                        "[Content_Types].xml",
                        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                                + "<Default Extension='bin' ContentType='application/vnd.openxmlformats-officedocument.oleObject'/>"
                                + "<Override PartName='/word/document.xml' ContentType='" + TYPE
                                + "document.main+xml'/>"
                                + types + "</Types>",
                        "_rels/.rels",
                        list.formatted(relationship("main", "officeDocument", "word/document.xml")),
                        "word/_rels/document.xml.rels",
                        list.formatted(links),
                        "word/document.xml",
                        "<w:document" + NAMESPACES + "><w:body>" + body + "</w:body></w:document>")
                .forEach((name, xml) -> all.put(name, xml.getBytes(UTF_8)));
        return all;
    }

    public byte[] docx() {
        return Zips.zip(parts());
    }

    /** The file as LibreOffice saves it in a format such as "odt". */
    public static byte[] converted(byte[] file, String format, Path folder) throws IOException, InterruptedException {
        Path original = Files.write(folder.resolve("report"), file);
        List<String> command = List.of(
                Tools.require("soffice").toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                folder.toString(),
                original.toString());
        Process office = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(office.waitFor()).isZero();
        return Files.readAllBytes(folder.resolve("report." + format));
    }
}
