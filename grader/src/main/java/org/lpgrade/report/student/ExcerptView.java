package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpgrade.marking.Code;
import org.lpgrade.marking.Excerpt;
import org.lpgrade.marking.Finding;
import org.lpgrade.marking.Place;
import org.lpgrade.model.Codes;
import org.lpgrade.report.Messages;
import org.lpgrade.report.Wording;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/** A piece of the student's sheet with the findings that belong to it. */
final class ExcerptView {
    /** The findings whose expected value is what the cell itself should hold. */
    private static final Set<Code> CORRECTS_CELL =
            EnumSet.of(Code.WRONG_CELL, Code.BLANK_CELL, Code.CARRIED, Code.WRONG_LABEL, Code.WRONG_RATIO);

    /** A longer text is a remark or a line of the dual, and may wrap. */
    private static final int LONGEST_NUMBER = 18;

    private final Excerpt excerpt;
    private final List<Finding> findings = new ArrayList<>();

    ExcerptView(Excerpt excerpt) {
        this.excerpt = excerpt;
    }

    boolean covers(@Nullable Place place) {
        Place own = excerpt.place();
        return place != null
                && place.file().equals(own.file())
                && place.sheet().equals(own.sheet())
                && place.range().overlaps(own.range());
    }

    boolean isTableau(@Nullable Integer number) {
        return number != null && number.equals(excerpt.tableau());
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    /** The marks that the legend has to explain. */
    List<String> marks() {
        List<String> marks = new ArrayList<>();
        if (excerpt.pivot() != null) {
            marks.add("pivot");
        }
        findings.forEach(finding -> markOf(finding).map(Codes::of).ifPresent(marks::add));
        return marks;
    }

    Map<String, Object> model(Wording wording) {
        List<List<Excerpt.Item>> rows =
                excerpt.rows().stream().filter(row -> !row.isEmpty()).toList();
        Map<String, Object> model = new HashMap<>();
        if (excerpt.tableau() != null) {
            model.put("tableau", excerpt.tableau());
        }
        model.put("file", excerpt.place().file());
        model.put("sheet", excerpt.place().sheet());
        model.put("range", excerpt.place().range().toString());
        model.put(
                "columns",
                rows.stream()
                        .limit(1)
                        .flatMap(List::stream)
                        .map(item -> Address.columnName(item.address().column()))
                        .toList());
        model.put("rows", rows.stream().map(this::row).toList());
        model.put(
                "remarks",
                Remark.of(findings, wording).stream().map(Remark::model).toList());
        return model;
    }

    private Map<String, Object> row(List<Excerpt.Item> items) {
        return Map.of(
                "number",
                items.get(0).address().row() + 1,
                "cells",
                items.stream().map(this::cell).toList());
    }

    private Map<String, Object> cell(Excerpt.Item item) {
        Map<String, Object> cell = new HashMap<>();
        cell.put("text", Messages.quoted(item.text()));
        cell.put("role", item.text().length() > LONGEST_NUMBER ? "text" : Codes.of(item.role()));
        if (item.address().equals(excerpt.pivot())) {
            cell.put("pivot", true);
        }
        Mark strongest = null;
        for (Finding finding : findings) {
            Place place = finding.place();
            Mark mark = place != null && place.range().contains(item.address())
                    ? markOf(finding).orElse(null)
                    : null;
            if (place == null || mark == null) {
                continue;
            }
            if (strongest == null || mark.compareTo(strongest) < 0) {
                strongest = mark;
                cell.put("mark", Codes.of(mark));
            }
            if (finding.expected() != null
                    && CORRECTS_CELL.contains(finding.code())
                    && place.range().equals(Range.of(item.address()))) {
                cell.put("right", finding.expected());
            }
        }
        return cell;
    }

    private Optional<Mark> markOf(Finding finding) {
        return covers(finding.place()) ? Mark.of(finding) : Optional.empty();
    }
}
