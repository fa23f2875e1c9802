package org.lpgrade.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.lpgrade.common.Lists;

/**
 * A text document is read as one sheet, with its tables and sentences one under another. The outline leads from that
 * sheet back to the places that the author knows, such as cell D3 of {@code Table 2}. A workbook's sheet has {@link
 * #NONE}.
 */
public final class Outline {
    public static final Outline NONE = new Outline(new TreeMap<>());

    /** How a table's name starts. Its number follows: 3, or 3.1 for the first table inside the third. */
    public static final String TABLE = "Table ";

    /** The name of the sentences before the first table. */
    public static final String OPENING_TEXT = "Text";

    /** How the name of later sentences starts. The number of the table above them follows. */
    public static final String TEXT_AFTER = "Text after table ";

    /**
     * A row of a table, or a sentence.
     *
     * @param part the name of its table or stretch of text
     * @param number its row in that part, from 0
     * @param columns for each column of the sheet, the table's own column; a {@link Box} in that column overrides it
     */
    public record Row(String part, int number, List<Integer> columns, List<Box> boxes) {
        private int ownColumn(int column) {
            for (Box box : boxes) {
                if (box.sheetColumn() == column) {
                    return box.ownColumn();
                }
            }
            return columns.get(Math.max(0, Math.min(column, columns.size() - 1)));
        }
    }

    /**
     * A table's cell or a paragraph.
     *
     * @param element which element of the document's XML it is, counted from 0
     */
    public record Box(int sheetColumn, int ownColumn, int element) {}

    private final NavigableMap<Integer, Row> rows;

    /** Takes the rows by their numbers on the sheet. */
    public Outline(NavigableMap<Integer, Row> rows) {
        this.rows = Collections.unmodifiableNavigableMap(rows);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public boolean isSentence(int row) {
        return !isEmpty() && !partAt(row).startsWith(TABLE);
    }

    public String partAt(int row) {
        return nearest(row).part();
    }

    /** The cell's address in its own part. */
    public Address own(Address cell) {
        if (isEmpty()) {
            return cell;
        }
        Row row = nearest(cell.row());
        return new Address(row.number(), row.ownColumn(cell.column()));
    }

    /** As much of the range as lies in the part where it starts. */
    public Range own(Range range) {
        if (isEmpty()) {
            return range;
        }
        String part = partAt(range.first().row());
        int last = range.first().row();
        for (var row : rows.subMap(last, true, range.last().row(), true).entrySet()) {
            last = row.getValue().part().equals(part) ? row.getKey() : last;
        }
        return Range.of(own(range.first()))
                .including(own(new Address(last, range.last().column())));
    }

    /** The way back from {@link #own(Range)}; empty if there are no such cells. */
    public Optional<Range> onSheet(String part, Range own) {
        return boxes(part, own).keySet().stream().map(Range::of).reduce((all, next) -> all.including(next.first()));
    }

    /** The {@link Box#element}s in a range of a part, in reading order. */
    public List<Integer> elements(String part, Range own) {
        return Lists.distinct(List.copyOf(boxes(part, own).values()));
    }

    private Map<Address, Integer> boxes(String part, Range own) {
        Map<Address, Integer> elements = new TreeMap<>();
        rows.forEach((sheetRow, row) -> {
            for (Box box : row.part().equals(part) ? row.boxes() : List.<Box>of()) {
                if (own.contains(new Address(row.number(), box.ownColumn()))) {
                    elements.put(new Address(sheetRow, box.sheetColumn()), box.element());
                }
            }
        });
        return elements;
    }

    /** A row of the gap between two parts counts as the upper one's last. */
    private Row nearest(int row) {
        return Objects.requireNonNullElse(rows.floorEntry(row), rows.firstEntry())
                .getValue();
    }
}
