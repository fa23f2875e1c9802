package org.lpgrade.report.classpage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lpgrade.common.Lists;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;

/**
 * The cells that a review finding points at, with enough around them to be understood.
 *
 * @param place the finding's own
 * @param rows all of one length, without the sheet's empty rows and columns
 * @param cut whether the place has more cells than are shown
 */
public record DoubtfulCells(Place place, List<List<Cell>> rows, boolean cut) {
    private static final int MOST_ROWS = 12;
    private static final int MOST_COLUMNS = 16;

    /** What the student wrote there. */
    public record Cell(Address address, String text) {}

    /** For each doubt that has cells. They are read anew, since a result holds only the work that was understood. */
    public static List<DoubtfulCells> of(StudentResult result, List<SubmittedFile> files) {
        List<Excerpt> understood =
                Lists.flatMap(result.problems(), problem -> problem.work().excerpts());
        List<Place> places = Lists.distinct(Lists.flatMap(result.problems(), DoubtfulCells::places));
        List<DoubtfulCells> shown = new ArrayList<>();
        for (SubmittedFile file : files) {
            List<Place> own = Lists.filter(places, place -> place.file().equals(file.name()));
            for (Sheet sheet : own.isEmpty() ? List.<Sheet>of() : sheets(file)) {
                List<Place> onSheet = Lists.filter(own, place -> place.sheet().equals(sheet.name()));
                if (!onSheet.isEmpty()) {
                    Page page = new Page(file.name(), sheet);
                    onSheet.forEach(place -> shown.add(at(place, surroundings(place, understood), page)));
                }
            }
        }
        return Lists.filter(shown, cells -> !cells.rows().isEmpty());
    }

    Map<String, Object> model() {
        return Map.of(
                "columns",
                        Lists.map(
                                rows.get(0),
                                cell -> Address.columnName(cell.address().column())),
                "rows",
                        Lists.map(
                                rows,
                                row -> Map.of(
                                        "number",
                                        row.get(0).address().row() + 1,
                                        "cells",
                                        Lists.map(row, this::model))),
                "cut", cut);
    }

    private Map<String, Object> model(Cell cell) {
        return Map.of("text", cell.text(), "doubted", place.range().contains(cell.address()));
    }

    /** The queue gives the first doubt of each kind in a problem. A picture has no cells. */
    private static List<Place> places(ProblemResult problem) {
        Set<Enum<?>> kinds = new HashSet<>();
        List<Place> places = new ArrayList<>();
        for (Finding finding : problem.findings()) {
            Place place = finding.place();
            boolean first = finding.severity() == Severity.REVIEW && kinds.add(GradebookRow.kindOf(finding));
            if (first && place != null && finding.code() != Code.PICTURES) {
                places.add(place);
            }
        }
        return places;
    }

    private static List<Sheet> sheets(SubmittedFile file) {
        try {
            return Workbooks.read(file.content().get());
        } catch (UnreadableException theLinkToTheFileRemains) {
            return List.of();
        }
    }

    /** With the tableau that the place lies in, or else with the row above and the column before, where headings stand. */
    private static Range surroundings(Place place, List<Excerpt> understood) {
        Range range = place.range();
        Address corner = new Address(
                Math.max(0, range.first().row() - 1), Math.max(0, range.first().column() - 1));
        return understood.stream()
                .map(Excerpt::place)
                .filter(other ->
                        other.file().equals(place.file()) && other.sheet().equals(place.sheet()))
                .map(Place::range)
                .filter(range::overlaps)
                .findFirst()
                .map(tableau -> range.including(tableau.first()).including(tableau.last()))
                .orElse(range.including(corner));
    }

    private static DoubtfulCells at(Place place, Range range, Page page) {
        List<Line> lines = page.linesOf(range);
        Range top = lines.size() <= MOST_ROWS
                ? range
                : new Range(
                        range.first(),
                        new Address(lines.get(MOST_ROWS - 1).row(), range.last().column()));
        List<List<Excerpt.Item>> rows = Excerpts.plain(page, top).rows();
        return new DoubtfulCells(
                place,
                Lists.map(
                        rows,
                        row -> Lists.map(
                                row.subList(0, Math.min(row.size(), MOST_COLUMNS)),
                                item -> new Cell(item.address(), Messages.quoted(item.text())))),
                lines.size() > MOST_ROWS || Lists.any(rows, row -> row.size() > MOST_COLUMNS));
    }
}
