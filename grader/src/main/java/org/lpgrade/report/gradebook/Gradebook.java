package org.lpgrade.report.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.classroom.Notice;
import org.lpgrade.marking.ProblemResult;
import org.lpgrade.marking.Severity;
import org.lpgrade.marking.StudentResult;
import org.lpgrade.model.Codes;
import org.lpgrade.model.Rational;
import org.lpgrade.report.Messages;
import org.lpgrade.report.Wording;

/** The marks of a class as a table, with the words that all its forms share. */
final class Gradebook {
    private final Assignment assignment;
    private final Wording wording;
    private final Messages messages;
    private final List<Row> rows;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> columnOfProblem = new HashMap<>();

    Gradebook(Assignment assignment, Wording wording, List<Row> rows) {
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

    Assignment assignment() {
        return assignment;
    }

    Wording wording() {
        return wording;
    }

    Messages messages() {
        return messages;
    }

    /** In order of name. */
    List<Row> rows() {
        return rows;
    }

    /** The headings of the problems' columns. */
    List<String> columns() {
        return List.copyOf(columns);
    }

    /** Empty where there is no score: no such problem, or nothing read and no override. */
    Optional<ProblemResult> problem(Row row, int column) {
        for (ProblemResult problem : row.result().problems()) {
            if (columnOfProblem.getOrDefault(problem.id(), -1) == column
                    && (row.isScored() || problem.ruling() != null)) {
                return Optional.of(problem);
            }
        }
        return Optional.empty();
    }

    long count(StudentResult.Status status) {
        return rows.stream().filter(row -> row.status() == status).count();
    }

    boolean hasGroups() {
        return rows.stream().anyMatch(row -> !row.student().group().isEmpty());
    }

    /** Russian settings have a decimal comma. */
    String number(Rational points) {
        return wording.language() == Language.RU ? Row.shown(points).replace('.', ',') : Row.shown(points);
    }

    String status(Row row) {
        return wording.text("class.status." + Codes.of(row.status()));
    }

    String text(Notice notice) {
        return text(notice, Integer.MAX_VALUE);
    }

    String text(Notice notice, int mostNames) {
        return wording.text("notice." + notice.code(), notice.values(mostNames));
    }

    /** Why the row needs the instructor, in a few words for each reason. */
    String note(Row row) {
        if (!row.needsAttention()) {
            return "";
        }
        Stream<String> reviews = row.result().problems().stream()
                .filter(problem -> problem.status() == ProblemResult.Status.REVIEW)
                .flatMap(problem -> problem.findings().stream())
                .filter(finding -> finding.severity() == Severity.REVIEW)
                .map(finding -> messages.title(finding) + ".");
        Stream<String> others = Stream.of(
                row.doubts().isEmpty() ? "" : wording.text("class.doubtful-override"),
                row.hasNoWork() ? wording.text("class.no-work") : "");
        Stream<String> reasons = messages.student(row.result()).map(Stream::of).orElse(reviews);
        return String.join(
                " ",
                Stream.concat(reasons, others)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList());
    }

    private int addColumn(String heading) {
        columns.add(heading);
        return columns.size() - 1;
    }
}
