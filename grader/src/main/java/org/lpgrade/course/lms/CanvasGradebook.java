package org.lpgrade.course.lms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterIndex;
import org.lpgrade.course.roster.TextTable;

/** Fills the assignment's column of Canvas's gradebook export with the final marks. */
final class CanvasGradebook {
    private static final Pattern ASSIGNMENT = Pattern.compile("(.*) \\(\\d+\\)");

    private final Gradebook gradebook;
    private final TextTable table;
    private final int header;

    CanvasGradebook(Gradebook gradebook, Roster roster) {
        this.gradebook = gradebook;
        this.table = roster.table();
        this.header = roster.header();
    }

    List<Notice> fill(CsvPatch csv) {
        int pointsRow = IntStream.range(header, table.rows().size())
                .filter(row -> table.cell(row, 0).equals("Points Possible"))
                .findFirst()
                .orElse(-1);
        Optional<Integer> found = ownColumn();
        int column = found.orElseGet(() -> addColumn(csv, pointsRow));
        LmsColumn scores = new LmsColumn(csv, table, column);
        for (GradebookRow row :
                gradebook.rows().stream().filter(GradebookRow::isFinal).toList()) {
            for (Roster.Member member : row.student().members()) {
                if (table.cell(member.row(), column).equalsIgnoreCase("EX")) {
                    scores.skip(row, member);
                } else {
                    scores.enter(row, member, table.number(pointsRow, column));
                }
            }
        }
        List<Notice> notices = new ArrayList<>(scores.notices());
        notices.add(
                0,
                found.isPresent()
                        ? new Notice("canvas-column", Map.of("column", table.cell(header, column)))
                        : new Notice(
                                "canvas-new-column",
                                Map.of("column", gradebook.assignment().title())));
        notices.addAll(Notice.about("lms.canvas-group", representatives()));
        return notices;
    }

    /** A group that is graded as one is downloaded once, under its own name and one member's id. */
    private List<String> representatives() {
        List<String> groups = new ArrayList<>();
        for (GradebookRow row : gradebook.rows()) {
            HandIn handIn = row.student().handIn();
            if (row.isFinal() && handIn != null && handIn.origin().lms() == Lms.CANVAS) {
                row.student().members().stream()
                        .filter(member -> !RosterIndex.bearsNameOf(handIn, member))
                        .forEach(member -> groups.add(handIn.name() + " → " + member.label()));
            }
        }
        return groups;
    }

    /** The one column with the assignment's title or id; else the one that holds it or starts it; else the only one. */
    private Optional<Integer> ownColumn() {
        Map<Integer, List<String>> titles = new LinkedHashMap<>();
        for (int column = 0; column < table.rows().get(header).size(); column++) {
            Matcher heading = ASSIGNMENT.matcher(table.cell(header, column));
            if (heading.matches()) {
                titles.put(column, TextTable.words(heading.group(1)));
            }
        }
        List<List<String>> names = List.of(
                TextTable.words(gradebook.assignment().title()),
                TextTable.words(gradebook.assignment().id()));
        Stream<BiPredicate<List<String>, List<String>>> tests = Stream.of(
                List::equals,
                (title, name) ->
                        Collections.indexOfSubList(title, name) >= 0 || Collections.indexOfSubList(name, title) == 0,
                (title, name) -> true);
        return tests.flatMap(test -> names.stream()
                        .map(name -> titles.entrySet().stream()
                                .filter(title -> test.test(title.getValue(), name))
                                .map(Map.Entry::getKey)
                                .toList()))
                .filter(columns -> columns.size() == 1)
                .map(columns -> columns.get(0))
                .findFirst();
    }

    /** Canvas proposes a new assignment for a column that it does not know. */
    private int addColumn(CsvPatch csv, int pointsRow) {
        int column = table.rows().get(header).size();
        IntStream.range(header, table.rows().size())
                .filter(row -> table.rows().get(row).size() > 1)
                .forEach(row -> csv.set(row, column, ""));
        csv.set(header, column, gradebook.assignment().title());
        if (pointsRow >= 0) {
            gradebook.rows().stream()
                    .filter(GradebookRow::isFinal)
                    .findFirst()
                    .ifPresent(row -> csv.set(
                            pointsRow, column, GradebookRow.shown(row.result().max())));
        }
        return column;
    }
}
