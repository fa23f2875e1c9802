package org.lpgrade.course.lms;

import freemarker.template.utility.StringUtil;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.roster.MoodleColumn;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Ruling;

/** Fills Moodle's offline grading worksheet with the final marks, and says what else the worksheet tells. */
final class MoodleWorksheet {
    private static final Set<String> NO = Set.of("No", "Нет");
    private static final Pattern DRAFT = Pattern.compile("draft|черновик");
    private static final Pattern LATE = Pattern.compile("\\blate\\b|опоздан|позже|срок выполнения закончился");

    /** Starts our part of a comment, so that a later run replaces it and keeps what the instructor wrote before it. */
    private static final String SIGNATURE = "lpgrade: ";

    private final Gradebook gradebook;
    private final TextTable table;
    private final CsvPatch csv;
    private final Map<MoodleColumn, Integer> columns = new EnumMap<>(MoodleColumn.class);

    MoodleWorksheet(Gradebook gradebook, Roster roster, CsvPatch csv) {
        this.gradebook = gradebook;
        this.table = roster.table();
        this.csv = csv;
        for (MoodleColumn column : MoodleColumn.values()) {
            columns.put(column, column.in(table, roster.header()));
        }
    }

    List<Notice> fill() {
        List<Notice> notices = new ArrayList<>();
        if (place(MoodleColumn.SCALE) >= 0) {
            notices.add(new Notice("moodle-scale", Map.of()));
        } else {
            if (place(MoodleColumn.MAXIMUM) < 0) {
                notices.add(new Notice("lms.no-grade", Map.of()));
            }
            notices.addAll(enterMarks());
            notices.addAll(importSettings());
        }
        notices.addAll(Notice.about("lms.draft", withStatus(DRAFT)));
        notices.addAll(Notice.about("lms.late", withStatus(LATE)));
        return notices;
    }

    private List<Notice> enterMarks() {
        LmsColumn grades = new LmsColumn(csv, table, place(MoodleColumn.GRADE));
        List<String> stale = new ArrayList<>();
        for (GradebookRow row :
                gradebook.rows().stream().filter(GradebookRow::isFinal).toList()) {
            for (Roster.Member member : row.student().members()) {
                if (NO.contains(table.cell(member.row(), place(MoodleColumn.CHANGEABLE)))) {
                    grades.skip(row, member);
                    continue;
                }
                grades.enter(row, member, table.number(member.row(), place(MoodleColumn.MAXIMUM)));
                enterComment(row, member);
                int modified = place(MoodleColumn.GRADE_MODIFIED);
                if (!MoodleDate.isReadable(table.asWritten(member.row(), modified))) {
                    MoodleDate.inFigures(table.cell(member.row(), modified))
                            .ifPresentOrElse(
                                    date -> csv.set(member.row(), modified, date), () -> stale.add(member.label()));
                }
            }
        }
        List<Notice> notices = new ArrayList<>(grades.notices());
        notices.addAll(Notice.about("lms.stale", stale));
        return notices;
    }

    /** The form for the upload starts at UTF-8 and commas, which a spreadsheet may have changed on saving. */
    private List<Notice> importSettings() {
        List<Notice> notices = new ArrayList<>();
        if (!csv.charset().equals(StandardCharsets.UTF_8)) {
            notices.add(new Notice(
                    "lms.encoding", Map.of("encoding", csv.charset().name().toUpperCase(Locale.ROOT))));
        }
        if (csv.separator() != ',') {
            notices.add(new Notice(csv.separator() == ';' ? "lms.semicolon" : "lms.tab", Map.of()));
        }
        return notices;
    }

    /** Those who handed work in and whose status says this, with Moodle's own words. */
    private List<String> withStatus(Pattern word) {
        List<String> students = new ArrayList<>();
        for (GradebookRow row : gradebook.rows()) {
            row.student().members().stream()
                    .map(member -> table.cell(member.row(), place(MoodleColumn.STATUS)))
                    .filter(status -> row.student().handIn() != null
                            && word.matcher(status.toLowerCase(Locale.ROOT)).find())
                    .findFirst()
                    .ifPresent(status -> students.add(row.student().label() + " — " + status));
        }
        return students;
    }

    private int place(MoodleColumn column) {
        return columns.getOrDefault(column, -1);
    }

    private void enterComment(GradebookRow row, Roster.Member member) {
        int column = place(MoodleColumn.COMMENTS);
        if (column >= 0) {
            String scores = row.result().problems().stream().map(this::comment).collect(Collectors.joining("; "));
            csv.set(
                    member.row(),
                    column,
                    instructorsPart(table.asWritten(member.row(), column))
                            + SIGNATURE
                            + html(scores, csv.charset().newEncoder()));
        }
    }

    private static String instructorsPart(String comment) {
        int ours = comment.indexOf(SIGNATURE);
        return ours >= 0 ? comment.substring(0, ours) : comment.isBlank() ? "" : comment + " ";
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
