package org.lpgrade.exercise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.lpgrade.exercise.Excerpt.Item;
import org.lpgrade.exercise.Excerpt.Role;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;

/** Copies a rectangle of a page out for the report. */
public final class Excerpts {
    private Excerpts() {}

    public static Place place(Page page, Range range) {
        return new Place(page.file(), page.sheetOf(range), page.shown(range));
    }

    public static Place place(Spot spot) {
        return place(spot.page(), spot.range());
    }

    public static Place place(Page page, Entry entry) {
        return place(page, Range.of(entry.address()));
    }

    /** An excerpt that is not a tableau, such as a stated answer or a written dual. */
    public static Excerpt plain(Page page, Range range) {
        return new Excerpt(place(page, range), null, rows(page, range, cell -> Role.OTHER), null);
    }

    /** The range's cells, without the columns that are empty and have no role. */
    public static List<List<Item>> rows(Page page, Range range, Function<Address, Role> roles) {
        List<Line> lines = page.linesOf(range);
        BitSet columns = new BitSet();
        for (int column = range.first().column(); column <= range.last().column(); column++) {
            for (int k = 0; k < lines.size() && !columns.get(column); k++) {
                Entry entry = lines.get(k).at(column);
                columns.set(column, !entry.text().isEmpty() || roles.apply(entry.address()) != Role.OTHER);
            }
        }
        List<List<Item>> rows = new ArrayList<>();
        for (Line line : lines) {
            List<Item> row = new ArrayList<>();
            boolean empty = true;
            for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
                Entry entry = line.at(column);
                Role role = roles.apply(entry.address());
                row.add(new Item(page.shown(entry.address()), entry.text(), role));
                empty &= entry.text().isEmpty() && role == Role.OTHER;
            }
            if (!empty) {
                rows.add(List.copyOf(row));
            }
        }
        return List.copyOf(rows);
    }
}
