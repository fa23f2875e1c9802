package org.lpgrade.input.docx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.lpgrade.input.document.Block;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.EmbeddedObjects;
import org.lpgrade.input.document.Format;
import org.lpgrade.input.document.RichText;
import org.lpgrade.input.document.SymbolFont;

/** Reads one paragraph of a Word document as {@link RichText}. */
final class WordParagraph {
    /** Reads the paragraphs and tables in the current element. */
    interface TextBoxReader {
        List<Block> read() throws IOException, XMLStreamException;
    }

    private final Elements xml;
    private final WordPackage word;
    private final WordStyles styles;
    private final TextBoxReader textBoxes;
    private final int element;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder fieldCode = new StringBuilder();
    private final List<Block> floating = new ArrayList<>();
    private Format format = Format.PLAIN;

    WordParagraph(Elements xml, WordPackage word, WordStyles styles, TextBoxReader textBoxes) {
        this.xml = xml;
        this.word = word;
        this.styles = styles;
        this.textBoxes = textBoxes;
        this.element = xml.number();
    }

    /** @param inCell whether it is in a table, where a list's dash can only be a minus */
    String read(boolean inCell) throws IOException, XMLStreamException {
        DocxReader.content(xml, name -> {
            if (!name.equals("pPr")) {
                readInline(name);
            } else if (inCell) {
                xml.children(this::readProperty);
            }
        });
        return text.toString();
    }

    /** The text boxes and pictures that {@link #read} found anchored here. */
    List<Block> floating() {
        return floating;
    }

    private void readProperty(String name) throws IOException, XMLStreamException {
        if (name.equals("numPr")) {
            xml.children(this::readProperty);
        } else if (name.equals("numId") && styles.isDashed(xml.attribute("val"))) {
            RichText.append(text, "-");
        }
    }

    private void readInline(String name) throws IOException, XMLStreamException {
        switch (name) {
            case "r" -> RichText.append(text, run());
            case "oMath", "oMathPara" -> RichText.append(text, new WordEquation(xml, this::run).read(name));
            case "fldSimple" -> {
                RichText.append(text, EquationField.text(xml.attribute("instr")));
                DocxReader.content(xml, this::readInline);
            }
            default -> {}
        }
    }

    private String run() throws IOException, XMLStreamException {
        StringBuilder run = new StringBuilder();
        format = Format.PLAIN;
        DocxReader.content(xml, name -> RichText.append(run, pieceOfRun(name)));
        return run.toString();
    }

    private String pieceOfRun(String name) throws IOException, XMLStreamException {
        switch (name) {
            case "rPr" -> format = styles.format(xml);
            case "instrText" -> RichText.append(fieldCode, xml.text());
            default -> {}
        }
        return switch (name) {
            case "t" -> format.apply(xml.text());
            case "sym" ->
                format.inFont("")
                        .apply(SymbolFont.shown(
                                String.valueOf((char) Integer.parseInt(xml.attribute("char", "20"), 16)),
                                xml.attribute("font")));
            case "noBreakHyphen" -> format.apply("-");
            case "tab", "ptab" -> " ";
            case "br", "cr" -> "\n";
            case "fldChar" -> endFieldCode();
            case "drawing", "pict", "object" -> new Drawing().read();
            default -> "";
        };
    }

    /** A field's code ends at the next of its marks, whether a result follows or not. */
    private String endFieldCode() {
        String shown = EquationField.text(fieldCode.toString());
        fieldCode.setLength(0);
        return shown;
    }

    /** A shape, such as the ring around a pivot, and a chart show no work, and give no text. */
    private final class Drawing {
        private String shown = "";
        private boolean floats;

        String read() throws IOException, XMLStreamException {
            xml.descendants(this::visit);
            if (!floats) {
                return shown;
            }
            String plain = RichText.plain(shown);
            if (!plain.isEmpty()) {
                floating.add(new Block.Paragraph(plain, element));
            }
            return "";
        }

        private void visit(String name) throws IOException, XMLStreamException {
            switch (name) {
                case "anchor" -> floats = true;
                case "shape" -> floats |= xml.attribute("style").contains("position:absolute");
                case "blip", "imagedata", "contentPart" -> shown = RichText.OBJECT;
                // An object follows the picture of itself.
                case "OLEObject", "objectEmbed" -> shown = object(word.withId(xml.attribute("id")));
                case "txbxContent" -> floating.addAll(textBoxes.read());
                case "Fallback" -> xml.skip();
                default -> {}
            }
        }

        private String object(Optional<PackagePart> part) throws IOException {
            if (part.isEmpty()) {
                return RichText.OBJECT;
            }
            try (InputStream object = part.get().getInputStream()) {
                return EmbeddedObjects.text(object);
            }
        }
    }
}
