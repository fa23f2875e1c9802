package org.lpgrade.input.ods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.Address;
import org.lpgrade.input.Bytes;
import org.lpgrade.input.DateSystem;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Picture;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.xml.Xml;
import org.lpgrade.input.xml.ZipParts;

/**
 * Streams an OpenDocument spreadsheet, zipped or flat. The format writes equal neighbours once with a count, so that a
 * formatted column is a million repeated rows: only cells that hold something are ever spelled out.
 */
public final class OdsReader {
    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    /** Equal cells side by side. */
    private record Run(int column, int count, OdsCell cell) {}

    private final Xml xml;
    private final Set<String> hidingStyles = new HashSet<>();
    private final ReadingBudget budget;
    private DateSystem calendar = DateSystem.FROM_1900;

    public OdsReader(Xml xml, ReadingBudget budget) {
        this.xml = xml;
        this.budget = budget;
    }

    public static boolean isFlat(byte[] content) {
        String head = Bytes.head(content, 1024);
        return head.contains("<?xml") && head.contains("<office:document ");
    }

    public static boolean recognises(ZipParts parts) {
        return parts.has(CONTENT) || parts.has("encrypted-package");
    }

    public static List<Grid> read(ZipParts parts, ReadingBudget budget) throws IOException, XMLStreamException {
        if (parts.has(MANIFEST)) {
            try (Xml manifest = parts.xml(MANIFEST)) {
                while (manifest.next()) {
                    if (manifest.is("encryption-data")) {
                        throw new UnreadableException("password");
                    }
                }
            }
        }
        try (Xml content = parts.xml(CONTENT)) {
            return new OdsReader(content, budget).read();
        }
    }

    public List<Grid> read() throws XMLStreamException {
        List<Grid> grids = new ArrayList<>();
        while (xml.next()) {
            switch (xml.name()) {
                case "body" -> checkKind();
                case "null-date" ->
                    calendar = xml.attribute("date-value", "").startsWith("1904")
                            ? DateSystem.FROM_1904
                            : DateSystem.FROM_1900;
                case "table" -> grids.add(readSheet());
                case "automatic-styles" -> readStyles();
                case "styles", "master-styles", "tracked-changes", "dde-links" -> xml.skip();
                default -> {}
            }
        }
        if (grids.isEmpty()) {
            throw new UnreadableException("damaged");
        }
        return grids;
    }

    private void readStyles() throws XMLStreamException {
        String style = "";
        for (int styles = xml.depth(); xml.nextInside(styles); ) {
            if (xml.is("style")) {
                style = xml.attribute("name", "");
            } else if (xml.is("table-properties")
                    && xml.attribute("display", "").equals("false")) {
                hidingStyles.add(budget.keep(style));
            }
        }
    }

    private void checkKind() throws XMLStreamException {
        if (xml.next() && !xml.is("spreadsheet")) {
            throw new UnreadableException(
                    switch (xml.name()) {
                        case "text" -> "word";
                        case "presentation" -> "presentation";
                        default -> "not-a-workbook";
                    });
        }
    }

    private Grid readSheet() throws XMLStreamException {
        Grid grid = new Grid(xml.attribute("name", ""), budget);
        grid.setHidden(hidingStyles.contains(xml.attribute("style-name", "")));
        int sheet = xml.depth();
        int row = 0;
        while (xml.nextInside(sheet)) {
            if (xml.is("table-row")) {
                int end = Math.addExact(row, repeats("number-rows-repeated"));
                List<Run> runs = readRow(row, grid);
                for (int copy = row; copy < end && !runs.isEmpty(); copy++) {
                    put(runs, copy, grid);
                }
                row = end;
            } else if (xml.is("shapes")) {
                readDrawing(xml, () -> grid.add(Picture.SOMEWHERE));
            }
        }
        return grid;
    }

    private List<Run> readRow(int number, Grid grid) throws XMLStreamException {
        List<Run> runs = new ArrayList<>();
        int row = xml.depth();
        int column = 0;
        while (xml.nextInside(row)) {
            int count = repeats("number-columns-repeated");
            boolean hiddenByMerging = xml.is("covered-table-cell");
            Picture anchored = new Picture(new Address(number, column));
            OdsCell cell = OdsCell.read(xml, calendar, () -> grid.add(anchored), budget);
            if (!hiddenByMerging && !cell.isEmpty() && column < Grid.COLUMNS) {
                runs.add(new Run(column, count, cell));
            }
            column = Math.addExact(column, count);
        }
        return runs;
    }

    private void put(List<Run> runs, int row, Grid grid) {
        for (Run run : runs) {
            for (int i = 0; i < run.count(); i++) {
                grid.put(run.cell().at(new Address(row, run.column() + i)));
            }
        }
    }

    private int repeats(String attribute) {
        return Math.max(1, xml.attribute(attribute, 1));
    }

    /** Reads the current element to its end. A chart is an object, followed by a picture of itself. */
    static void readDrawing(Xml xml, Runnable onPicture) throws XMLStreamException {
        int drawing = xml.depth();
        boolean isChart = false;
        while (xml.nextInside(drawing)) {
            if (xml.is("frame")) {
                isChart = false;
            } else if (xml.is("object")) {
                isChart = true;
                xml.skip();
            } else if (xml.is("image") && !isChart) {
                onPicture.run();
            }
        }
    }
}
