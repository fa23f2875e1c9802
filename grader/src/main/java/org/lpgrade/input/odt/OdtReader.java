package org.lpgrade.input.odt;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.document.Block;
import org.lpgrade.input.document.BlockBudget;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.EmbeddedObjects;
import org.lpgrade.input.document.Format;
import org.lpgrade.input.document.RichText;
import org.lpgrade.input.xml.Xml;
import org.lpgrade.input.xml.ZipParts;

/** Reads the body of an OpenDocument text. The format keeps tracked deletions apart from the text, and they stay unread. */
public final class OdtReader {
    public static final String CONTENT = "content.xml";

    private static final String STYLES = "styles.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    private final ZipParts parts;
    private final OdtStyles styles;
    private final Elements xml;
    private final BlockBudget budget;

    private OdtReader(ZipParts parts, OdtStyles styles, Elements xml, BlockBudget budget) {
        this.parts = parts;
        this.styles = styles;
        this.xml = xml;
        this.budget = budget;
    }

    /** Whether the file is a text document with no password. */
    public static boolean recognises(ZipParts parts) throws IOException, XMLStreamException {
        if (!parts.has(MANIFEST)) {
            return false;
        }
        boolean isText = false;
        try (Xml manifest = parts.xml(MANIFEST)) {
            while (manifest.next()) {
                if (manifest.is("encryption-data")) {
                    return false;
                }
                isText |= manifest.attribute("full-path", "").equals("/")
                        && manifest.attribute("media-type", "").contains("opendocument.text");
            }
        }
        return isText;
    }

    public static List<Block> read(ZipParts parts, ReadingBudget budget) throws IOException, XMLStreamException {
        OdtStyles styles = new OdtStyles(budget);
        List<Block> blocks = new ArrayList<>();
        for (String part : parts.has(STYLES) ? List.of(STYLES, CONTENT) : List.of(CONTENT)) {
            try (Xml stream = parts.xml(part)) {
                OdtReader reader = new OdtReader(parts, styles, new Elements(stream), new BlockBudget(budget));
                reader.xml.children(name -> {
                    if (name.equals("styles") || (name.equals("automatic-styles") && part.equals(CONTENT))) {
                        styles.read(reader.xml);
                    } else if (name.equals("body")) {
                        reader.addBlocks(blocks);
                    }
                });
                // Only the end of the part shows whether its checksum is right.
                stream.next();
            }
        }
        return blocks;
    }

    private void addBlocks(List<Block> blocks) throws IOException, XMLStreamException {
        xml.children(name -> {
            switch (name) {
                case "text", "section", "list", "list-item", "list-header", "numbered-paragraph" -> addBlocks(blocks);
                case "p", "h" -> addParagraph(blocks);
                case "table" -> {
                    Block.Table table = new Block.Table(new ArrayList<>(), new ArrayList<>());
                    addRows(table);
                    blocks.add(table);
                }
                case "frame" -> {
                    int element = xml.number();
                    budget.addParagraph(frame(blocks), element, List.of(), blocks);
                }
                default -> {}
            }
        });
    }

    private void addRows(Block.Table table) throws IOException, XMLStreamException {
        budget.count();
        xml.children(name -> {
            if (name.equals("table-column")) {
                for (int copies = xml.attribute("number-columns-repeated", 1); copies > 0; copies--) {
                    budget.count();
                    table.widths().add(styles.width(xml.attribute("style-name")));
                }
            } else if (name.equals("table-row")) {
                budget.count();
                table.rows().add(row());
            } else if (name.startsWith("table-")) {
                addRows(table);
            }
        });
    }

    /** A merged cell is followed by those that it covers, so each element is one column. */
    private List<Block.Cell> row() throws IOException, XMLStreamException {
        List<Block.Cell> cells = new ArrayList<>();
        int[] column = {0};
        xml.children(name -> {
            int copies = name.endsWith("table-cell") ? xml.attribute("number-columns-repeated", 1) : 0;
            if (name.equals("table-cell")) {
                int element = xml.number();
                int span = xml.attribute("number-columns-spanned", 1);
                List<Block> blocks = new ArrayList<>();
                addBlocks(blocks);
                for (int copy = 0; copy < copies; copy++) {
                    cells.add(budget.cell(column[0] + copy, span, copy == 0 ? blocks : copied(blocks), element));
                }
            }
            column[0] += copies;
        });
        return cells;
    }

    /** The paragraphs of a repeated cell, counted anew. */
    private List<Block> copied(List<Block> blocks) {
        List<Block> copy = new ArrayList<>();
        for (Block block : blocks) {
            Block.Paragraph paragraph = block instanceof Block.Paragraph own ? own : new Block.Paragraph("", 0);
            budget.addParagraph(paragraph.text(), paragraph.element(), List.of(), copy);
        }
        return copy;
    }

    private void addParagraph(List<Block> blocks) throws IOException, XMLStreamException {
        int element = xml.number();
        StringBuilder text = new StringBuilder();
        List<Block> floating = new ArrayList<>();
        addText(Format.PLAIN, text, floating);
        budget.addParagraph(text, element, floating, blocks);
    }

    /** Reads the current paragraph or span as {@link RichText}. */
    private void addText(Format outer, StringBuilder text, List<Block> floating)
            throws IOException, XMLStreamException {
        Format format = styles.format(xml.attribute("style-name"), outer);
        StringBuilder characters = new StringBuilder();
        Runnable flush = () -> {
            RichText.append(text, format.apply(characters.toString().replace('\n', ' ')));
            characters.setLength(0);
        };
        xml.children(characters, name -> {
            flush.run();
            switch (name) {
                case "s", "tab" -> RichText.append(text, " ");
                case "line-break" -> RichText.append(text, "\n");
                case "note", "annotation", "title", "desc" -> {}
                case "frame" -> addFrame(text, floating);
                case "custom-shape", "rect", "ellipse", "g", "line", "path", "connector" -> addBlocks(floating);
                default -> addText(format, text, floating);
            }
        });
        flush.run();
    }

    private void addFrame(StringBuilder text, List<Block> floating) throws IOException, XMLStreamException {
        int element = xml.number();
        if (xml.attribute("anchor-type").equals("as-char")) {
            RichText.append(text, frame(floating));
        } else {
            budget.addParagraph(frame(floating), element, List.of(), floating);
        }
    }

    /** What the current frame shows. An object comes before the picture of itself. */
    private String frame(List<Block> boxed) throws IOException, XMLStreamException {
        List<String> shown = new ArrayList<>();
        xml.children(name -> {
            String part = xml.attribute("href").replaceFirst("^\\./", "");
            switch (shown.isEmpty() ? name : "") {
                case "text-box" -> addBlocks(boxed);
                case "object" -> shown.add(object(part));
                case "object-ole" -> shown.add(foreignObject(part));
                case "image" -> shown.add(RichText.OBJECT);
                default -> {}
            }
        });
        return String.join("", shown);
    }

    /** A formula is text, and a chart shows no work. */
    private String object(String folder) throws IOException, XMLStreamException {
        String content = folder + (folder.endsWith("/") ? "" : "/") + CONTENT;
        if (!parts.has(content)) {
            return RichText.OBJECT;
        }
        try (Xml object = parts.xml(content)) {
            Elements root = new Elements(object);
            if (object.is("math")) {
                return MathMl.read(root, "math");
            }
            while (object.next()) {
                if (object.is("body")) {
                    return object.next() && object.is("chart") ? "" : RichText.OBJECT;
                }
            }
            return RichText.OBJECT;
        }
    }

    private String foreignObject(String part) throws IOException {
        if (!parts.has(part)) {
            return RichText.OBJECT;
        }
        try (InputStream object = parts.open(part)) {
            return EmbeddedObjects.text(object);
        }
    }
}
