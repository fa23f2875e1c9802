package org.lpgrade.input.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.Address;
import org.lpgrade.input.DateSystem;
import org.lpgrade.input.Grid;
import org.lpgrade.input.NumberDisplay;
import org.lpgrade.input.Picture;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.xml.Xml;
import org.lpgrade.input.xml.ZipParts;

/** Streams an .xlsx or .xlsm file: the list of sheets, the strings and formats that they share, then each sheet. */
public final class XlsxReader {
    private static final String USUAL_WORKBOOK = "xl/workbook.xml";

    /** Charts, dialogues and macro sheets hold no work. */
    private static final String WORKSHEET = "worksheet";

    /** In a drawing: an image, a shape filled with one, or ink. */
    private static final Set<String> PICTURES = Set.of("pic", "blip", "contentPart");

    private record Tab(String name, String part, boolean hidden) {}

    private final ZipParts parts;
    private final ReadingBudget budget;

    public XlsxReader(ZipParts parts, ReadingBudget budget) {
        this.parts = parts;
        this.budget = budget;
    }

    /** The name of the part that lists the sheets, if the file has one. Word and PowerPoint files have the same frame. */
    public static Optional<String> workbookIn(ZipParts parts, ReadingBudget budget)
            throws IOException, XMLStreamException {
        if (parts.has(USUAL_WORKBOOK)) {
            return Optional.of(USUAL_WORKBOOK);
        }
        for (String part : new Relationships(parts, "", budget).partsOf("officeDocument")) {
            if (part.endsWith(".xml") && parts.has(part)) {
                try (Xml xml = parts.xml(part)) {
                    return xml.next() && xml.is("workbook") ? Optional.of(part) : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    public List<Grid> read(String workbook) throws IOException, XMLStreamException {
        Relationships links = new Relationships(parts, workbook, budget);
        List<Tab> tabs = new ArrayList<>();
        DateSystem calendar = DateSystem.FROM_1900;
        try (Xml xml = parts.xml(workbook)) {
            while (xml.next()) {
                if (xml.is("workbookPr") && Set.of("1", "true").contains(xml.attribute("date1904", ""))) {
                    calendar = DateSystem.FROM_1904;
                } else if (xml.is("sheet") && !isModule(xml)) {
                    Relationships.Link link = links.withId(xml.attribute("id", ""))
                            .orElseThrow(() -> new IOException("a sheet has no part"));
                    if (link.kind().equals(WORKSHEET)) {
                        tabs.add(new Tab(
                                budget.keep(XlsxText.unescape(xml.attribute("name", ""))),
                                link.part(),
                                !xml.attribute("state", "visible").equals("visible")));
                    }
                }
            }
        }
        XlsxSheetReader.Shared shared = new XlsxSheetReader.Shared(strings(links), displays(links), calendar);
        List<Grid> grids = new ArrayList<>();
        for (Tab tab : tabs) {
            Grid grid = new Grid(tab.name(), budget);
            try (Xml xml = parts.xml(tab.part())) {
                new XlsxSheetReader(xml, shared, grid, budget).read();
            }
            addPictures(tab.part(), grid);
            grid.setHidden(tab.hidden());
            grids.add(grid);
        }
        return grids;
    }

    /** A workbook that began in Excel 95 lists its VBA modules among the sheets, each with an empty link. */
    private static boolean isModule(Xml sheet) {
        return sheet.attribute("id", "absent").isEmpty();
    }

    private List<String> strings(Relationships links) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        for (String part : present(links, "sharedStrings")) {
            try (Xml xml = parts.xml(part)) {
                while (xml.next()) {
                    if (xml.is("si")) {
                        strings.add(budget.keep(XlsxText.read(xml)));
                    }
                }
            }
        }
        return strings;
    }

    /** By the index that a cell names as its style. */
    private List<NumberDisplay> displays(Relationships links) throws IOException, XMLStreamException {
        List<NumberDisplay> displays = new ArrayList<>();
        Map<Integer, NumberDisplay> formats = new HashMap<>();
        for (String part : present(links, "styles")) {
            try (Xml xml = parts.xml(part)) {
                while (xml.next()) {
                    switch (xml.name()) {
                        case "numFmt" ->
                            formats.put(
                                    xml.attribute("numFmtId", 0),
                                    NumberDisplay.of(budget.keep(xml.attribute("formatCode", ""))));
                        case "xf" ->
                            displays.add(
                                    formats.computeIfAbsent(xml.attribute("numFmtId", 0), NumberDisplay::ofBuiltIn));
                        case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
                        default -> {}
                    }
                }
            }
        }
        return displays;
    }

    private void addPictures(String sheet, Grid grid) throws IOException, XMLStreamException {
        Relationships links = new Relationships(parts, sheet, budget);
        if (!links.partsOf("oleObject").isEmpty() || !links.partsOf("package").isEmpty()) {
            grid.add(Picture.SOMEWHERE);
        }
        for (String drawing : present(links, "drawing")) {
            try (Xml xml = parts.xml(drawing)) {
                Picture anchored = Picture.SOMEWHERE;
                while (xml.next()) {
                    if (xml.name().endsWith("Anchor")) {
                        anchored = Picture.SOMEWHERE;
                    } else if (xml.is("from")) {
                        anchored = anchor(xml);
                    } else if (PICTURES.contains(xml.name())) {
                        grid.add(anchored);
                    }
                }
            }
        }
    }

    private static Picture anchor(Xml xml) throws XMLStreamException {
        Map<String, Integer> numbers = new HashMap<>();
        for (int from = xml.depth(); xml.nextInside(from); ) {
            String name = xml.name();
            String text = xml.text().strip();
            if (text.matches("\\d{1,7}")) {
                numbers.put(name, Integer.valueOf(text));
            }
        }
        Integer row = numbers.get("row");
        Integer column = numbers.get("col");
        return row == null || column == null ? Picture.SOMEWHERE : new Picture(new Address(row, column));
    }

    /** Writers sometimes point to a part that they had no need to write. */
    private List<String> present(Relationships links, String kind) {
        return links.partsOf(kind).stream().filter(parts::has).toList();
    }
}
