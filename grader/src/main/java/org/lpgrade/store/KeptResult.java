package org.lpgrade.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.course.copying.Trace;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.roster.Student;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;
import org.lpgrade.report.classpage.DoubtfulCells;

/**
 * What the class's own files need of a marked student, so that a later run can skip them. It is small enough to hold
 * for a whole faculty: the work itself is only in the reports.
 *
 * @param problems before any override
 * @param traces for the search for copying
 * @param doubtfulCells for the review queue
 * @param rulings what the overrides made of the marks, which the reports show
 * @param stamps of the reports, and of the copies that were marked
 */
public record KeptResult(
        List<FileResult> files,
        @Nullable Integer variant,
        List<Marks> problems,
        List<Trace> traces,
        List<DoubtfulCells> doubtfulCells,
        String rulings,
        List<GradebookRow.Report> reports,
        List<FileStamp> stamps) {

    /** One problem, with one finding of each kind that costs points or needs a look. */
    public record Marks(
            String id,
            ProblemResult.Status status,
            Rational score,
            Rational max,
            int tableaux,
            List<Finding> findings) {
        static Marks of(ProblemResult problem) {
            Set<Enum<?>> kinds = new HashSet<>();
            List<Finding> findings = Lists.filter(
                    problem.findings(),
                    finding -> (finding.severity() == Severity.ERROR || finding.severity() == Severity.REVIEW)
                            && kinds.add(GradebookRow.kindOf(finding)));
            return new Marks(
                    problem.id(), problem.status(), problem.score(), problem.max(), problem.tableaux(), findings);
        }

        ProblemResult result() {
            return new ProblemResult(id, status, score, max, tableaux, findings, ShownWork.NONE);
        }
    }

    public static KeptResult of(
            StudentResult computed,
            List<DoubtfulCells> doubtfulCells,
            String rulings,
            List<GradebookRow.Report> reports,
            List<FileStamp> stamps) {
        return new KeptResult(
                computed.files(),
                computed.variant(),
                Lists.map(computed.problems(), Marks::of),
                Trace.of(computed),
                doubtfulCells,
                rulings,
                List.copyOf(reports),
                stamps);
    }

    /** The result before any override. */
    public StudentResult computed(Student student) {
        return new StudentResult(student.id(), student.name(), files, variant, Lists.map(problems, Marks::result));
    }
}
