package org.lpgrade.course.gradebook;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.roster.Student;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;

/**
 * One student in the gradebook.
 *
 * @param result in brief: no work, and one finding of each kind that the class page counts
 * @param doubts about their overrides and their kept files
 * @param status as the result's, but any of the doubts also sends the student to review
 */
public record GradebookRow(
        Student student,
        StudentResult result,
        Versions versions,
        List<Report> reports,
        List<Notice> doubts,
        StudentResult.Status status) {
    /** For a marked workbook, {@code source} is the submitted file that it is a copy of; otherwise it is empty. */
    public record Report(ReportKind kind, String path, String source) {}

    public GradebookRow(
            Student student, StudentResult result, Versions versions, List<Report> reports, List<Notice> doubts) {
        this(student, result, versions, reports, doubts, status(result.status(), doubts));
    }

    private static StudentResult.Status status(StudentResult.Status marked, List<Notice> doubts) {
        return marked == StudentResult.Status.GRADED && !doubts.isEmpty() ? StudentResult.Status.REVIEW : marked;
    }

    /** Those of the version that counts. */
    public List<KeptFile> files() {
        return versions.files();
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

    public static String shown(Rational points) {
        return points.toDecimal(2).toPlainString();
    }

    /** A cause tells more than its code, so findings with one count apart. */
    public static Enum<?> kindOf(Finding finding) {
        return finding.cause() != null ? finding.cause() : finding.code();
    }
}
