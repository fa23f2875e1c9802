package org.lpgrade.course.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.math.Rational;

/** The column of an LMS's table that takes our marks. It keeps track of what the instructor should hear about. */
final class LmsColumn {
    private final CsvPatch csv;
    private final TextTable table;
    private final int column;
    private final Set<String> scales = new TreeSet<>();
    private final List<String> replaced = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    LmsColumn(CsvPatch csv, TextTable table, int column) {
        this.csv = csv;
        this.table = table;
        this.column = column;
    }

    /** Scales the score to {@code max}, where the LMS's table gives one. */
    void enter(GradebookRow row, Roster.Member member, Optional<Rational> max) {
        Rational outOf =
                max.filter(points -> !points.isZero()).orElse(row.result().max());
        if (!outOf.equals(row.result().max())) {
            scales.add(GradebookRow.shown(row.result().max()) + " → " + GradebookRow.shown(outOf));
        }
        String score = row.scoreOutOf(outOf);
        Optional<Rational> present = table.number(member.row(), column);
        if (present.isPresent() && !present.get().equals(Rational.parse(score))) {
            replaced.add(label(row, member) + " " + GradebookRow.shown(present.get()) + " → " + score);
        }
        csv.set(member.row(), column, score);
    }

    /** For a grade that the LMS has locked or excused. */
    void skip(GradebookRow row, Roster.Member member) {
        skipped.add(label(row, member));
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        scales.forEach(scale -> notices.add(new Notice("lms-scaled", Map.of("scale", scale))));
        notices.addAll(Notice.about("lms-replaced", replaced));
        notices.addAll(Notice.about("lms-locked", skipped));
        return notices;
    }

    /** In a team, what holds for one member's row need not hold for the others'. */
    private static String label(GradebookRow row, Roster.Member member) {
        return row.student().members().size() > 1
                ? member.label()
                : row.student().label();
    }
}
