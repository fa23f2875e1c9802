package org.lpgrade.input.ods;

import java.time.Duration;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.input.DateSystem;
import org.lpgrade.input.Formula;
import org.lpgrade.input.Grid;
import org.lpgrade.input.NumberDisplay;
import org.lpgrade.input.Range;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.xml.Xml;

/**
 * What one OpenDocument cell holds, apart from where it stands.
 *
 * @param arrayRows with {@code arrayColumns}, the size of an array formula's result; 0 for any other cell
 */
record OdsCell(
        @Nullable Content value,
        @Nullable String formula,
        NumberDisplay display,
        DateSystem calendar,
        int arrayRows,
        int arrayColumns) {

    /** Reads the current element to its end. */
    static OdsCell read(Xml xml, DateSystem calendar, Runnable onPicture, ReadingBudget budget)
            throws XMLStreamException {
        String type = xml.attribute("value-type", "");
        String stored = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                },
                "");
        String written = xml.attribute("formula");
        String formula = written == null ? null : budget.keep(OpenFormula.toExcel(written));
        int arrayRows = xml.attribute("number-matrix-rows-spanned", 0);
        int arrayColumns = xml.attribute("number-matrix-columns-spanned", 0);
        String shown = readText(xml, onPicture);
        Content value;
        if (shown == null && stored.isEmpty()) {
            // A formula whose result is empty text has an empty paragraph.
            value = formula == null ? null : new Content.Uncalculated();
        } else if (formula != null && shown != null && (shown.startsWith("#") || shown.startsWith("Err:"))) {
            value = new Content.ErrorValue(budget.keep(shown));
        } else {
            value = shown != null && stored.isEmpty()
                    ? Grid.text(budget.keep(shown))
                    : value(type, stored, calendar, budget);
        }
        NumberDisplay display = switch (type) {
            case "date" -> NumberDisplay.DATE;
            case "time" -> NumberDisplay.TIME;
            default -> NumberDisplay.NUMBER;
        };
        return new OdsCell(value, formula, display, calendar, arrayRows, arrayColumns);
    }

    boolean isEmpty() {
        return value == null && formula == null;
    }

    Grid.Entry at(Address address) {
        Range array = arrayRows > 0 && arrayColumns > 0
                ? new Range(address, new Address(address.row() + arrayRows - 1, address.column() + arrayColumns - 1))
                : null;
        return display.entry(address, value, formula == null ? null : new Formula(formula, array), calendar);
    }

    private static @Nullable Content value(String type, String stored, DateSystem calendar, ReadingBudget budget) {
        return switch (type) {
            case "string" -> Grid.text(budget.keep(stored));
            case "boolean" -> Grid.truth(stored.equals("true"));
            case "date" -> Grid.number(calendar.serial(stored));
            case "time" -> Grid.number(Duration.parse(stored).toMillis() / 86_400e3);
            default -> Grid.number(Double.parseDouble(stored));
        };
    }

    /** Null when the cell has no paragraph. */
    private static @Nullable String readText(Xml xml, Runnable onPicture) throws XMLStreamException {
        StringBuilder text = null;
        int cell = xml.depth();
        while (xml.nextInside(cell)) {
            if (xml.is("p")) {
                text = text == null ? new StringBuilder() : text.append('\n');
                readParagraph(xml, text);
            } else {
                OdsReader.readDrawing(xml, onPicture);
            }
        }
        return text == null ? null : text.toString();
    }

    private static void readParagraph(Xml xml, StringBuilder text) throws XMLStreamException {
        int paragraph = xml.depth();
        while (xml.nextInside(paragraph, text)) {
            int room = Math.max(0, Xml.LONGEST_TEXT - text.length());
            switch (xml.name()) {
                case "s" -> text.append(" ".repeat(Math.min(room, xml.attribute("c", 1))));
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                case "ruby-text", "annotation" -> xml.skip();
                default -> {}
            }
        }
    }
}
