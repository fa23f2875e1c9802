package org.lpgrade.course.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.course.Notice;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;

/** The marks of a class as a table, with the words that all its forms share. */
public final class Gradebook {
    private final Assignment assignment;
    private final Wording wording;
    private final Messages messages;
    private final List<GradebookRow> rows;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> columnOfProblem = new HashMap<>();

    public Gradebook(Assignment assignment, Wording wording, List<GradebookRow> rows) {
        this.assignment = assignment;
        this.wording = wording;
        this.messages = new Messages(wording);
        this.rows = List.copyOf(rows);
        // The first problems of all variants share a column, and so do the second ones.
        Map<Integer, Integer> seenOfVariant = new HashMap<>();
        Map<Integer, Integer> columnOfPosition = new HashMap<>();
        for (Problem problem : assignment.problems()) {
            int column = problem.variant() == null
                    ? addColumn(problem.id())
                    : columnOfPosition.computeIfAbsent(
                            seenOfVariant.merge(problem.variant(), 1, Integer::sum),
                            position -> addColumn("#" + (columns.size() + 1)));
            columnOfProblem.put(problem.id(), column);
        }
    }

    public Assignment assignment() {
        return assignment;
    }

    public Wording wording() {
        return wording;
    }

    public Messages messages() {
        return messages;
    }

    /** In order of name. */
    public List<GradebookRow> rows() {
        return rows;
    }

    /** The headings of the problems' columns. */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** Empty where there is no score: no such problem, or nothing read and no override. */
    public Optional<ProblemResult> problem(GradebookRow row, int column) {
        for (ProblemResult problem : row.result().problems()) {
            if (columnOfProblem.getOrDefault(problem.id(), -1) == column
                    && (row.isScored() || problem.ruling() != null)) {
                return Optional.of(problem);
            }
        }
        return Optional.empty();
    }

    public long count(StudentResult.Status status) {
        return rows.stream().filter(row -> row.status() == status).count();
    }

    public boolean hasGroups() {
        return rows.stream().anyMatch(row -> !row.student().group().isEmpty());
    }

    /** Russian settings have a decimal comma. */
    public String number(Rational points) {
        return wording.language() == Language.RU
                ? GradebookRow.shown(points).replace('.', ',')
                : GradebookRow.shown(points);
    }

    public String status(GradebookRow row) {
        return wording.text("class.status." + Codes.of(row.status()));
    }

    public String text(Notice notice) {
        return text(notice, Integer.MAX_VALUE);
    }

    public String text(Notice notice, int mostNames) {
        return wording.text(notice.wordingKey(), notice.values(mostNames));
    }

    /** Why the row needs the instructor, in a few words for each reason. */
    public String note(GradebookRow row) {
        if (!row.needsAttention()) {
            return "";
        }
        Stream<String> reviews = row.result().problems().stream()
                .filter(problem -> problem.status() == ProblemResult.Status.REVIEW && problem.ruling() == null)
                .flatMap(problem -> problem.findings().stream())
                .filter(finding -> finding.severity() == Severity.REVIEW)
                .map(finding -> messages.title(finding) + ".");
        Stream<String> others = Stream.concat(
                        row.doubts().stream()
                                .map(doubt -> doubt.code().startsWith("override-")
                                        ? "class.doubtful-override"
                                        : "class.doubtful-copy"),
                        row.hasNoWork() ? Stream.of("class.no-work") : Stream.empty())
                .map(wording::text);
        Stream<String> reasons = messages.student(row.result()).map(Stream::of).orElse(reviews);
        return String.join(" ", Stream.concat(reasons, others).distinct().toList());
    }

    private int addColumn(String heading) {
        columns.add(heading);
        return columns.size() - 1;
    }
}
