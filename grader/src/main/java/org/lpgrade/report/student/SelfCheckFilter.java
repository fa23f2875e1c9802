package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;

/**
 * Takes out of a result all that a student may not see before the deadline. It runs once, before any rendering, so no
 * template or format can give away what it withholds. It names what may stay: a new fact is hidden until listed here.
 */
public final class SelfCheckFilter {
    /** The facts that give nothing away: the student's own choices and files, and the assignment's own terms. */
    private static final Set<String> HARMLESS_FACTS =
            Set.of("entering", "leaving", "rule", "required", "used", "what", "file", "assigned", "solved");

    /** Work that was not found may be work that we failed to read, and the student must hear of that in time. */
    private static final Set<Code> NOT_FOUND = Set.of(Code.NO_TABLEAUX, Code.NO_DUAL_POINT);

    private SelfCheckFilter() {}

    public static StudentResult apply(Assignment assignment, StudentResult student) {
        return apply(
                assignment.selfCheck(),
                student,
                id -> assignment.problem(id).filter(Problem::hidesModel).isPresent());
    }

    static StudentResult apply(SelfCheck level, StudentResult student, Predicate<String> hidesModel) {
        if (level == SelfCheck.FULL) {
            return student;
        }
        return new StudentResult(
                student.id(),
                student.name(),
                student.files(),
                student.variant(),
                student.problems().stream()
                        .map(problem -> hidesModel.test(problem.id()) ? HiddenModelFilter.apply(problem) : problem)
                        .map(problem -> filter(level, problem))
                        .toList());
    }

    private static ProblemResult filter(SelfCheck level, ProblemResult problem) {
        // A part score would tell how near the work is, and whether a change helped.
        boolean scored = level.showsScores() || problem.status() == ProblemResult.Status.CORRECT;
        ShownWork work = problem.work();
        return new ProblemResult(
                problem.id(),
                problem.status(),
                scored ? problem.score() : Rational.ZERO,
                problem.max(),
                problem.tableaux(),
                findings(level, problem),
                // With no path there is no picture, whose corners would show the optimum.
                new ShownWork(work.excerpts(), work.conventions(), List.of()));
    }

    /** All after the first error is withheld: a carried cell tells which of the later numbers are right. */
    private static List<Finding> findings(SelfCheck level, ProblemResult problem) {
        List<Finding> shown = new ArrayList<>();
        boolean pastFirstError = false;
        for (Finding finding : problem.findings()) {
            boolean error = finding.severity() == Severity.ERROR;
            if (finding.severity() == Severity.REVIEW || NOT_FOUND.contains(finding.code())) {
                shown.add(hint(finding, problem.work()));
            } else if (!pastFirstError && finding.severity() != Severity.CARRIED) {
                if (level == SelfCheck.HINT) {
                    shown.add(hint(finding, problem.work()));
                } else if (level == SelfCheck.LOCATE && error) {
                    shown.add(location(finding));
                }
                pastFirstError = error;
            }
        }
        return shown;
    }

    private static Finding location(Finding finding) {
        boolean cell = finding.code() == Code.WRONG_CELL || finding.code() == Code.BLANK_CELL;
        Code code = cell ? Code.WRONG_CELL : Code.WRONG_STEP;
        return new Finding(code, Severity.ERROR, null, finding.tableau(), finding.place(), null, null, Map.of());
    }

    private static Finding hint(Finding finding, ShownWork work) {
        Map<String, String> facts = new TreeMap<>(finding.facts());
        facts.keySet().retainAll(HARMLESS_FACTS);
        // ADDED is shown as SIGN. If SIGN had only its own meaning, it would tell that the right value is minus the
        // student's.
        Cause cause = finding.cause() == Cause.ADDED ? Cause.SIGN : finding.cause();
        // The wording of every other cause already states the rule that was broken.
        if (cause == null || cause == Cause.SIGN || cause == Cause.NOT_UPDATED) {
            part(finding, work).ifPresent(part -> facts.put("part", part));
        }
        return new Finding(
                finding.code(),
                finding.severity(),
                cause,
                finding.tableau(),
                finding.place(),
                null,
                finding.found(),
                facts);
    }

    /**
     * Whether a wrong cell is an estimate, or reduced cost (z − c), a number of the first tableau, or a later entry. A
     * hint states the general rule for that part in place of the computation.
     */
    private static Optional<String> part(Finding finding, ShownWork work) {
        Place place = finding.place();
        Integer tableau = finding.tableau();
        if (finding.code() != Code.WRONG_CELL || place == null || tableau == null) {
            return Optional.empty();
        }
        return work.excerpts().stream()
                .filter(excerpt -> tableau.equals(excerpt.tableau()))
                .flatMap(excerpt -> excerpt.rows().stream().flatMap(List::stream))
                .filter(item -> place.range().contains(item.address()))
                .findFirst()
                .map(item -> item.role() == Excerpt.Role.ESTIMATE ? "estimate" : tableau == 0 ? "setup" : "entry");
    }
}
