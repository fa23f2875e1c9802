package org.lpgrade.app.desk.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.common.Codes;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Outline;
import org.lpgrade.input.Picture;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;
import org.lpgrade.sheet.number.Entries;

/** Lays a sheet out as rows of cells for a page. Long empty stretches are left out, and the headings show where. */
final class SheetGrid {
    static final int MOST_ROWS = 400;
    static final int MOST_COLUMNS = 60;

    /** A run of empty rows or columns up to this long is kept whole. */
    private static final int LONGEST_GAP = 12;

    private static final int MARGIN = 2;
    private static final int USUAL_WIDTH = 72;

    /** A hidden column is shown too: it may hold the work. */
    private static final int NARROWEST = 12;

    private static final int LETTER_WIDTH = 7;
    private static final int LONGEST_NUMBER = 20;

    private final SheetLook look;
    private final Outline outline;
    private final List<Overlay> overlays;
    private final Address focus;
    private final Map<Address, Cell> cells = new HashMap<>();
    private final Map<Address, Range> merges = new HashMap<>();
    private final List<Integer> rows;
    private final List<Integer> columns;
    private boolean cut;

    SheetGrid(Sheet sheet, SheetLook look, List<Overlay> overlays, Address focus) {
        this.look = look;
        this.outline = sheet.outline();
        this.overlays = overlays;
        this.focus = focus;
        sheet.cells().forEach(cell -> cells.put(cell.address(), cell));
        List<Range> used = Stream.of(
                        Stream.of(Range.of(focus)),
                        cells.keySet().stream().map(Range::of),
                        overlays.stream().map(Overlay::range),
                        look.pictures().stream().map(SheetLook.Placed::over),
                        outline.isEmpty()
                                ? Stream.<Range>empty()
                                : look.merged().stream().limit(1))
                .flatMap(Function.identity())
                .toList();
        rows = lines(used, Address::row, MOST_ROWS);
        columns = lines(used, Address::column, MOST_COLUMNS);
        for (Range region : look.merged()) {
            List<Integer> across = within(columns, region, Address::column);
            for (int row : within(rows, region, Address::row)) {
                across.forEach(column -> merges.putIfAbsent(new Address(row, column), region));
            }
        }
    }

    Map<String, Object> model(ToIntFunction<Image> numbers) {
        return Map.of(
                "cut",
                cut,
                "document",
                !outline.isEmpty(),
                "columns",
                columns.stream()
                        .map(column -> Map.of("name", Address.columnName(column), "width", width(column)))
                        .toList(),
                "rows",
                rows.stream().map(row -> row(row, numbers)).toList());
    }

    /** As in the file, but wide enough for any number: a spreadsheet would hide one that does not fit. */
    private int width(int column) {
        int letters = rows.stream()
                .map(row -> cells.get(new Address(row, column)))
                .filter(cell -> cell != null && Entries.of(cell).isNumber())
                .mapToInt(cell -> Math.min(shown(cell).length(), LONGEST_NUMBER))
                .max()
                .orElse(0);
        return Math.max(look.widths().getOrDefault(column, USUAL_WIDTH), NARROWEST + letters * LETTER_WIDTH);
    }

    private String shown(Cell cell) {
        SheetLook.CellLook format = look.cells().get(cell.address());
        return format == null || format.shown() == null ? value(cell) : format.shown();
    }

    /** A computed 0.3333333333 reads 1/3, as in the reports. */
    private static String value(Cell cell) {
        return cell.content() instanceof Content.Text typed
                ? typed.text()
                : Entries.of(cell).text();
    }

    /** The rows or columns to show, in order; where there are too many, those nearest to the focus. */
    private List<Integer> lines(List<Range> used, ToIntFunction<Address> axis, int most) {
        TreeSet<Integer> filled = new TreeSet<>(List.of(0));
        for (Range range : used) {
            int first = axis.applyAsInt(range.first());
            IntStream.rangeClosed(first, Math.min(axis.applyAsInt(range.last()), first + most))
                    .forEach(filled::add);
        }
        // The empty rows between a document's tables are the reader's, not the student's.
        int gap = outline.isEmpty() ? LONGEST_GAP : 1;
        int margin = outline.isEmpty() ? MARGIN : 1;
        TreeSet<Integer> lines = new TreeSet<>();
        for (int line : filled) {
            Integer next = filled.higher(line);
            int end = next != null && next - line <= gap ? next : line + margin;
            IntStream.rangeClosed(Math.max(0, line - margin / 2), end).forEach(lines::add);
        }
        cut |= lines.size() > most;
        int centre = axis.applyAsInt(focus);
        return lines.stream()
                .sorted(Comparator.comparingInt(line -> Math.abs(line - centre)))
                .limit(most)
                .sorted()
                .toList();
    }

    private static List<Integer> within(List<Integer> lines, Range range, ToIntFunction<Address> axis) {
        return lines.stream()
                .filter(line -> axis.applyAsInt(range.first()) <= line && line <= axis.applyAsInt(range.last()))
                .toList();
    }

    private Map<String, Object> row(int row, ToIntFunction<Image> numbers) {
        List<Map<String, Object>> shown = new ArrayList<>();
        for (int column : columns) {
            Address address = new Address(row, column);
            Range area = merges.getOrDefault(address, Range.of(address));
            if (area.first().equals(area.last())) {
                shown.add(cell(area, numbers));
                continue;
            }
            List<Integer> down = within(rows, area, Address::row);
            List<Integer> across = within(columns, area, Address::column);
            if (down.get(0) == row && across.get(0) == column) {
                Map<String, Object> merged = cell(area, numbers);
                merged.put("rows", down.size());
                merged.put("columns", across.size());
                shown.add(merged);
            }
        }
        return Map.of("number", heading(row), "height", look.heights().getOrDefault(row, 0), "cells", shown);
    }

    /** In a document, only the rows of tables have numbers, and each table counts from 1. */
    private String heading(int row) {
        boolean numbered = outline.isEmpty()
                || (!outline.isSentence(row)
                        && columns.stream().anyMatch(column -> cells.containsKey(new Address(row, column))));
        return numbered ? String.valueOf(outline.own(new Address(row, 0)).row() + 1) : "";
    }

    private Map<String, Object> cell(Range area, ToIntFunction<Image> numbers) {
        Map<String, Object> model = new HashMap<>();
        List<String> classes = new ArrayList<>();
        SheetLook.CellLook format = look.cells().getOrDefault(area.first(), new SheetLook.CellLook("", null));
        model.put("css", format.css());
        Cell cell = cells.get(area.first());
        if (cell != null) {
            model.put("text", shown(cell).replace(Picture.IN_TEXT, '▣'));
            model.put(
                    "hint",
                    outline.own(area.first()) + ": " + (cell.formula() == null ? "" : "=" + cell.formula() + " → ")
                            + value(cell));
            classes.add(cell.content() instanceof Content.Text ? "words" : "number");
        }
        model.put("labels", overlay(area, classes));
        model.put("classes", String.join(" ", classes));
        model.put("focus", area.contains(focus));
        model.put(
                "pictures",
                look.pictures().stream()
                        .filter(picture -> area.contains(picture.over().first()))
                        .map(picture -> Map.of(
                                "number", picture.image() == null ? -1 : numbers.applyAsInt(picture.image()),
                                "width", picture.width(),
                                "height", picture.height()))
                        .toList());
        return model;
    }

    /** Adds the classes that colour the cell and draw its part of a frame, and gives the labels that start here. */
    private List<Map<String, String>> overlay(Range area, List<String> classes) {
        List<Overlay> over = overlays.stream()
                .filter(overlay -> overlay.range().overlaps(area))
                .sorted(Comparator.comparing(Overlay::kind))
                .toList();
        over.stream().filter(overlay -> overlay.kind().isFrame()).findFirst().ifPresent(frame -> {
            Range range = frame.range();
            classes.add(Codes.of(frame.kind()));
            Map.of(
                            "top",
                            area.first().row() <= range.first().row(),
                            "left",
                            area.first().column() <= range.first().column(),
                            "bottom",
                            area.last().row() >= range.last().row(),
                            "right",
                            area.last().column() >= range.last().column())
                    .forEach((side, isEdge) -> {
                        if (isEdge) {
                            classes.add("edge-" + side);
                        }
                    });
        });
        over.stream()
                .filter(overlay -> !overlay.kind().isFrame())
                .findFirst()
                .ifPresent(mark -> classes.add(Codes.of(mark.kind())));
        return over.stream()
                .filter(overlay -> !overlay.label().isEmpty()
                        && area.contains(overlay.range().first()))
                .map(overlay -> Map.of("kind", Codes.of(overlay.kind()), "text", overlay.label()))
                .distinct()
                .toList();
    }
}
