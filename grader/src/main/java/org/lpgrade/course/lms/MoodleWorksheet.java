package org.lpgrade.course.lms;

import freemarker.template.utility.StringUtil;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterReader;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Ruling;

/** Fills Moodle's offline grading worksheet with the final marks. */
final class MoodleWorksheet {
    private static final List<String> MAXIMUM = List.of("Maximum grade", "Максимальная оценка");
    private static final List<String> SCALE = List.of("Scale", "Шкала");
    private static final List<String> CHANGEABLE = List.of("Grade can be changed", "Оценка может быть изменена");
    private static final List<String> COMMENTS = List.of("Feedback comments", "Отзыв в виде комментария");
    private static final Set<String> NO = Set.of("No", "Нет");

    /** Starts our part of a comment, so that a later run replaces it and keeps what the instructor wrote before it. */
    private static final String SIGNATURE = "lpgrade: ";

    private final Gradebook gradebook;
    private final TextTable table;
    private final int header;

    MoodleWorksheet(Gradebook gradebook, Roster roster) {
        this.gradebook = gradebook;
        this.table = roster.table();
        this.header = roster.header();
    }

    List<Notice> fill(CsvPatch csv) {
        if (table.column(header, SCALE) >= 0) {
            return List.of(new Notice("moodle-scale", Map.of()));
        }
        LmsColumn grades = new LmsColumn(csv, table, table.column(header, RosterReader.MOODLE_GRADE));
        int maximum = table.column(header, MAXIMUM);
        int changeable = table.column(header, CHANGEABLE);
        int comments = table.column(header, COMMENTS);
        for (GradebookRow row :
                gradebook.rows().stream().filter(GradebookRow::isFinal).toList()) {
            for (Roster.Member member : row.student().members()) {
                if (NO.contains(table.cell(member.row(), changeable))) {
                    grades.skip(row);
                    continue;
                }
                grades.enter(row, member, table.number(member.row(), maximum));
                if (comments >= 0) {
                    List<String> fields = table.rows().get(member.row());
                    String present = comments < fields.size() ? fields.get(comments) : "";
                    csv.set(
                            member.row(),
                            comments,
                            instructorsPart(present)
                                    + SIGNATURE
                                    + html(comment(row), csv.charset().newEncoder()));
                }
            }
        }
        return grades.notices();
    }

    private static String instructorsPart(String comment) {
        int ours = comment.indexOf(SIGNATURE);
        return ours >= 0 ? comment.substring(0, ours) : comment.isBlank() ? "" : comment + " ";
    }

    private String comment(GradebookRow row) {
        return row.result().problems().stream().map(this::comment).collect(Collectors.joining("; "));
    }

    private String comment(ProblemResult problem) {
        Ruling ruling = problem.ruling();
        return problem.id() + " " + gradebook.number(problem.score()) + "/" + gradebook.number(problem.max())
                + (ruling == null || ruling.comment().isEmpty() ? "" : " (" + ruling.comment() + ")");
    }

    /** Moodle stores a comment as HTML, which also has a way to write what the file's encoding lacks. */
    private static String html(String text, CharsetEncoder encoder) {
        return StringUtil.XHTMLEnc(text)
                .codePoints()
                .mapToObj(letter -> encoder.canEncode(Character.toString(letter))
                        ? Character.toString(letter)
                        : "&#" + letter + ";")
                .collect(Collectors.joining());
    }
}
