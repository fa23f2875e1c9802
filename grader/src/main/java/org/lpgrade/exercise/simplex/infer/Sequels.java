package org.lpgrade.exercise.simplex.infer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;

/** A quick test of whether a pivot on an outline was ever made: the numbers that it gives should stand soon after it. */
public final class Sequels {
    private static final int LINES = 50;

    /** Numbers are compared by their size in fiftieths, so that rounding to two places is allowed for. */
    private static final int PARTS = 50;

    private record Place(Page page, int row) {}

    private final List<Page> pages;
    private final Map<Place, Set<Long>> sizes = new HashMap<>();

    public Sequels(List<Page> pages) {
        this.pages = pages;
    }

    /** Whether some pivot gives new numbers, and two in three of them are there. */
    public boolean follow(Outline outline) {
        Set<Long> after = sizes.computeIfAbsent(
                new Place(
                        outline.table().page(), outline.table().range().first().row()),
                this::sizesFrom);
        List<List<Rational>> rows = Lists.tabulate(outline.height(), outline::row);
        Set<Rational> known = new HashSet<>(List.of(Rational.ZERO, Rational.ONE));
        rows.forEach(row -> row.forEach(number -> known.add(number.abs())));
        for (List<Rational> pivotRow : rows) {
            for (int column = 0; column < outline.width(); column++) {
                List<Rational> fresh = pivotRow.get(column).isZero()
                        ? List.of()
                        : Lists.distinct(Lists.filter(pivoted(rows, pivotRow, column), size -> !known.contains(size)));
                if (!fresh.isEmpty()
                        && 3 * Lists.count(fresh, size -> after.contains(size.floorTimes(PARTS))) >= 2 * fresh.size()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Rational> pivoted(List<List<Rational>> rows, List<Rational> pivotRow, int column) {
        List<Rational> divided = Lists.map(pivotRow, number -> number.over(pivotRow.get(column)));
        return Lists.flatMap(
                rows,
                row -> Lists.tabulate(
                        row.size(),
                        j -> (row.equals(pivotRow)
                                        ? divided.get(j)
                                        : row.get(j).minus(row.get(column).times(divided.get(j))))
                                .abs()));
    }

    /** The work may go on beside the table, below it, or on the next sheet. */
    private Set<Long> sizesFrom(Place place) {
        List<Line> lines = place.page().lines();
        List<Line> next = pages.stream()
                .dropWhile(page -> !page.equals(place.page()))
                .skip(1)
                .findFirst()
                .map(Page::lines)
                .orElse(List.of());
        Set<Long> found = new HashSet<>();
        Stream.concat(lines.subList(place.page().indexOf(place.row()), lines.size()).stream(), next.stream())
                .limit(LINES)
                .flatMap(line -> line.entries().stream())
                .flatMap(entry -> entry.readings().stream())
                .forEach(number -> {
                    long size = number.constant().abs().floorTimes(PARTS);
                    found.addAll(number.constant().isWhole() ? List.of(size) : List.of(size - 1, size, size + 1));
                });
        return found;
    }
}
