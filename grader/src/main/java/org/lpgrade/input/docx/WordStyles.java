package org.lpgrade.input.docx;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.Format;
import org.lpgrade.input.document.SymbolFont;
import org.lpgrade.input.xml.Xml;

/** What a document's character styles and lists do to its text. */
final class WordStyles {
    private static final Set<String> OFF = Set.of("0", "false", "off");
    private static final Set<String> DASHES = Set.of("-", "–", "—", "−");

    private final ReadingBudget budget;
    private final Map<String, Format> formats = new HashMap<>();
    private final Set<String> dashedDefinitions = new HashSet<>();
    private final Set<String> dashedLists = new HashSet<>();

    private interface PartReader {
        void read(Elements xml, String name) throws IOException, XMLStreamException;
    }

    WordStyles(WordPackage word, ReadingBudget budget) throws IOException, XMLStreamException {
        this.budget = budget;
        read(word.linked("styles"), this::readStyle);
        read(word.linked("numbering"), this::readList);
    }

    /** Word turns a line that starts with "- " into such a list, and so a minus into a bullet. */
    boolean isDashed(String list) {
        return dashedLists.contains(list);
    }

    /** Reads a run's properties. */
    Format format(Elements xml) throws IOException, XMLStreamException {
        Format[] format = {Format.PLAIN};
        xml.children(name -> format[0] = switch (name) {
            case "rStyle" -> formats.getOrDefault(xml.attribute("val"), format[0]);
            case "rFonts" -> format[0].inFont(xml.attribute("ascii", format[0].font()));
            case "vertAlign" -> format[0].raised(xml.attribute("val").equals("superscript"));
            case "strike", "dstrike" -> format[0].struck(format[0].struck() || !OFF.contains(xml.attribute("val")));
            case "vanish" -> format[0].hidden(!OFF.contains(xml.attribute("val")));
            default -> format[0];
        });
        return format[0];
    }

    private void read(Optional<PackagePart> part, PartReader reader) throws IOException, XMLStreamException {
        if (part.isPresent()) {
            try (Xml stream = new Xml(part.get().getInputStream(), budget)) {
                Elements xml = new Elements(stream);
                xml.children(name -> reader.read(xml, name));
            }
        }
    }

    private void readStyle(Elements xml, String name) throws IOException, XMLStreamException {
        if (name.equals("style") && xml.attribute("type").equals("character")) {
            String id = budget.keep(xml.attribute("styleId"));
            xml.children(part -> {
                if (part.equals("rPr")) {
                    Format format = format(xml);
                    budget.keep(format.font());
                    formats.put(id, format);
                }
            });
        }
    }

    private void readList(Elements xml, String name) throws IOException, XMLStreamException {
        String id = xml.attribute(name.equals("num") ? "numId" : "abstractNumId");
        xml.children(part -> {
            if (part.equals("abstractNumId") && dashedDefinitions.contains(xml.attribute("val"))) {
                dashedLists.add(budget.keep(id));
            } else if (part.equals("lvl") && xml.attribute("ilvl").equals("0")) {
                xml.children(property -> {
                    if (property.equals("lvlText") && DASHES.contains(SymbolFont.shown(xml.attribute("val"), ""))) {
                        dashedDefinitions.add(budget.keep(id));
                    }
                });
            }
        });
    }
}
