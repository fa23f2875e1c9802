package org.lpgrade.course.gradebook;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.roster.Student;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;

/**
 * One student in the gradebook.
 *
 * @param doubts about their overrides
 * @param status as the result's, but a doubtful override also sends the student to review
 */
public record GradebookRow(
        Student student,
        StudentResult result,
        List<KeptFile> files,
        List<Report> reports,
        List<Notice> doubts,
        StudentResult.Status status) {
    /** For a marked workbook, {@code source} is the submitted file that it is a copy of; otherwise it is empty. */
    public record Report(ReportKind kind, String path, String source) {}

    public GradebookRow(
            Student student, StudentResult result, List<KeptFile> files, List<Report> reports, List<Notice> doubts) {
        this(student, result, files, reports, doubts, status(result.status(), doubts));
    }

    private static StudentResult.Status status(StudentResult.Status marked, List<Notice> doubts) {
        return marked == StudentResult.Status.GRADED && !doubts.isEmpty() ? StudentResult.Status.REVIEW : marked;
    }

    /** The score before any override. */
    public Rational computedScore() {
        return result.problems().stream()
                .map(problem -> problem.ruling() == null
                        ? problem.score()
                        : problem.ruling().computedScore())
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** Only a final mark may leave for the LMS. */
    public boolean isFinal() {
        return status() == StudentResult.Status.GRADED;
    }

    /** Whether there is a score to show, final or provisional. */
    public boolean isScored() {
        return isFinal() || status() == StudentResult.Status.REVIEW;
    }

    /** Read without trouble, yet nothing in it is work: a zero that deserves a look. */
    public boolean hasNoWork() {
        return isFinal()
                && result.problems().stream().allMatch(problem -> problem.status() == ProblemResult.Status.MISSING);
    }

    public boolean needsAttention() {
        return status() == StudentResult.Status.REVIEW
                || status() == StudentResult.Status.UNREADABLE
                || hasNoWork()
                || !doubts.isEmpty();
    }

    /** The score on the LMS's scale. A decimal point suits Moodle and Canvas in every language. */
    public String scoreOutOf(Rational max) {
        boolean same = result.max().isZero() || result.max().equals(max);
        return shown(
                same
                        ? result.score()
                        : result.score().times(max).over(result.max()).round(2, RoundingMode.HALF_UP));
    }

    /** The page, or else its PDF. */
    public Optional<String> page() {
        return reports.stream()
                .filter(report -> report.kind() != ReportKind.XLSX)
                .map(Report::path)
                .findFirst();
    }

    /** Small enough to hold for a whole faculty: no work, and one finding of each kind that the class page counts. */
    public GradebookRow brief() {
        List<ProblemResult> problems = result.problems().stream()
                .map(problem -> new ProblemResult(
                        problem.id(),
                        problem.status(),
                        problem.score(),
                        problem.max(),
                        problem.tableaux(),
                        oneOfEachKind(problem.findings()),
                        ShownWork.NONE,
                        problem.ruling()))
                .toList();
        return new GradebookRow(
                student,
                new StudentResult(result.id(), result.name(), result.files(), result.variant(), problems),
                files,
                reports,
                doubts,
                status);
    }

    public static String shown(Rational points) {
        return points.toDecimal(2).toPlainString();
    }

    /** A cause tells more than its code, so findings with one count apart. */
    public static Enum<?> kindOf(Finding finding) {
        return finding.cause() != null ? finding.cause() : finding.code();
    }

    private static List<Finding> oneOfEachKind(List<Finding> findings) {
        Set<Enum<?>> kinds = new HashSet<>();
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : findings) {
            boolean counts = finding.severity() == Severity.ERROR || finding.severity() == Severity.REVIEW;
            if (counts && kinds.add(kindOf(finding))) {
                kept.add(finding);
            }
        }
        return kept;
    }
}
