package org.lpgrade.input.odt;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.document.Block;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.Format;

/** The styles of an OpenDocument text, which keeps even a single superscript in one. */
final class OdtStyles {
    /** An empty property is one that the style leaves as it is around it. */
    private record TextStyle(String font, String position, String strike, String display) {
        Format over(Format outer) {
            boolean raised = position.startsWith("super") || Block.Table.width(position) > 0;
            return new Format(
                    font.isEmpty() ? outer.font() : font.replaceFirst("\\d$", ""),
                    position.isEmpty() ? outer.raised() : raised,
                    strike.isEmpty() ? outer.struck() : !strike.equals("none"),
                    display.isEmpty() ? outer.hidden() : display.equals("none"));
        }
    }

    private final ReadingBudget budget;
    private final Map<String, TextStyle> texts = new HashMap<>();
    private final Map<String, Double> widths = new HashMap<>();

    OdtStyles(ReadingBudget budget) {
        this.budget = budget;
    }

    /** Reads the styles in the current element. */
    void read(Elements xml) throws IOException, XMLStreamException {
        xml.children(style -> {
            String name = budget.keep(xml.attribute("name"));
            xml.children(properties -> {
                if (properties.equals("table-column-properties")) {
                    widths.put(name, Block.Table.width(xml.attribute("column-width")));
                } else if (properties.equals("text-properties")) {
                    texts.put(
                            name,
                            new TextStyle(
                                    budget.keep(xml.attribute("font-name")),
                                    budget.keep(xml.attribute("text-position")),
                                    budget.keep(xml.attribute("text-line-through-style")),
                                    budget.keep(xml.attribute("display"))));
                }
            });
        });
    }

    Format format(String style, Format outer) {
        TextStyle text = texts.get(style);
        return text == null ? outer : text.over(outer);
    }

    double width(String style) {
        return widths.getOrDefault(style, 0.0);
    }
}
