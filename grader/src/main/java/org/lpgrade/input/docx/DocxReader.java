package org.lpgrade.input.docx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.document.Block;
import org.lpgrade.input.document.BlockBudget;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.RichText;
import org.lpgrade.input.xml.Xml;
import org.lpgrade.input.xml.ZipParts;

/**
 * Reads the body of a Word document, as it would be with all tracked changes accepted. POI opens the package, but the
 * body is streamed: POI's model of it leaves out equations and text boxes, and would not keep within the limits.
 */
public final class DocxReader {
    private final WordPackage word;
    private final WordStyles styles;
    private final Elements xml;
    private final BlockBudget budget;

    private DocxReader(WordPackage word, WordStyles styles, Elements xml, BlockBudget budget) {
        this.word = word;
        this.styles = styles;
        this.xml = xml;
        this.budget = budget;
    }

    public static boolean recognises(ZipParts parts) {
        return parts.hasAny(name -> name.startsWith("word/"));
    }

    public static List<Block> read(ZipParts parts, ReadingBudget budget) throws IOException, XMLStreamException {
        WordPackage word = WordPackage.open(parts);
        WordStyles styles = new WordStyles(word, budget);
        List<Block> blocks = new ArrayList<>();
        try (Xml document = new Xml(word.document().getInputStream(), budget)) {
            DocxReader reader = new DocxReader(word, styles, new Elements(document), new BlockBudget(budget));
            reader.xml.children(name -> {
                if (name.equals("body")) {
                    blocks.addAll(reader.blocks());
                }
            });
            // Only the end of the part shows whether its checksum is right.
            document.next();
        }
        return blocks;
    }

    /** The children that show, without the wrappers around them. Deleted and moved-away text is under no such wrapper. */
    static void content(Elements xml, Elements.Visitor visitor) throws IOException, XMLStreamException {
        xml.children(name -> {
            switch (name) {
                case "sdt",
                        "sdtContent",
                        "customXml",
                        "smartTag",
                        "hyperlink",
                        "ins",
                        "moveTo",
                        "dir",
                        "bdo",
                        "AlternateContent",
                        "Choice" -> content(xml, visitor);
                default -> visitor.visit(name);
            }
        });
    }

    private List<Block> blocks() throws IOException, XMLStreamException {
        List<Block> blocks = new ArrayList<>();
        content(xml, name -> block(name, blocks, false));
        return blocks;
    }

    private void block(String name, List<Block> blocks, boolean inCell) throws IOException, XMLStreamException {
        int element = xml.number();
        switch (name) {
            case "p" -> {
                WordParagraph paragraph = new WordParagraph(xml, word, styles, this::blocks);
                budget.addParagraph(paragraph.read(inCell), element, paragraph.floating(), blocks);
            }
            case "tbl" -> blocks.add(table());
            // A whole other file, which Word merges in on opening.
            case "altChunk" -> budget.addParagraph(RichText.OBJECT, element, List.of(), blocks);
            default -> {}
        }
    }

    private Block.Table table() throws IOException, XMLStreamException {
        budget.count();
        List<Double> widths = new ArrayList<>();
        List<List<Block.Cell>> rows = new ArrayList<>();
        content(xml, name -> {
            if (name.equals("tblGrid")) {
                xml.children(column -> {
                    budget.count();
                    widths.add(Block.Table.width(xml.attribute("w")));
                });
            } else if (name.equals("tr")) {
                budget.count();
                Row row = new Row();
                content(xml, row::read);
                if (!row.deleted) {
                    rows.add(row.cells);
                }
            }
        });
        return new Block.Table(widths, rows);
    }

    private final class Row {
        private final List<Block.Cell> cells = new ArrayList<>();
        private boolean deleted;
        private int column;
        private int span;
        private boolean covered;

        void read(String name) throws IOException, XMLStreamException {
            if (name.equals("trPr")) {
                xml.children(property -> {
                    deleted |= property.equals("del");
                    column += property.equals("gridBefore") ? xml.attribute("val", 0) : 0;
                });
            } else if (name.equals("tc")) {
                readCell();
            }
        }

        private void readCell() throws IOException, XMLStreamException {
            int element = xml.number();
            List<Block> blocks = new ArrayList<>();
            span = 1;
            covered = false;
            content(xml, name -> {
                if (name.equals("tcPr")) {
                    xml.children(this::readCellProperty);
                } else {
                    block(name, blocks, true);
                }
            });
            cells.add(budget.cell(column, span, covered ? List.of() : blocks, element));
            column += span;
        }

        private void readCellProperty(String name) {
            switch (name) {
                case "gridSpan" -> span = Math.max(1, xml.attribute("val", 1));
                case "vMerge", "hMerge" -> covered |= !xml.attribute("val").equals("restart");
                case "cellDel" -> covered = true;
                default -> {}
            }
        }
    }
}
