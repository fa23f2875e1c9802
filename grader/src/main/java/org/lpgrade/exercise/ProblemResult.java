package org.lpgrade.exercise;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;

/**
 * The marks for one problem.
 *
 * @param score to two places; under review it is provisional
 * @param tableaux how many tableaux counted
 * @param findings in the order of the work, so the first error is the first thing to fix
 * @param ruling null unless the score is the instructor's own
 */
public record ProblemResult(
        String id,
        Status status,
        Rational score,
        Rational max,
        int tableaux,
        List<Finding> findings,
        ShownWork work,
        @Nullable Ruling ruling) {
    /** {@code MISSING} means that there is no work, and nothing that might be work. */
    public enum Status {
        CORRECT,
        INCORRECT,
        MISSING,
        REVIEW
    }

    public ProblemResult {
        findings = List.copyOf(findings);
    }

    public ProblemResult(
            String id,
            Status status,
            Rational score,
            Rational max,
            int tableaux,
            List<Finding> findings,
            ShownWork work) {
        this(id, status, score, max, tableaux, findings, work, null);
    }

    /** Derives the status from the findings, and the score from {@code share}, a part of the points from 0 to 1. */
    public static ProblemResult of(
            Problem problem, Rational share, int tableaux, List<Finding> findings, ShownWork work) {
        Status status = has(findings, Severity.REVIEW)
                ? Status.REVIEW
                : has(findings, Severity.ERROR) ? Status.INCORRECT : Status.CORRECT;
        Rational max = problem.settings().points();
        // Rounded down, so that work with an error never shows full marks.
        Rational score = share.equals(Rational.ONE) ? max : max.times(share).round(2, RoundingMode.DOWN);
        return new ProblemResult(problem.id(), status, score, max, tableaux, findings, work);
    }

    public static ProblemResult missing(Problem problem) {
        return new ProblemResult(
                problem.id(), Status.MISSING, Rational.ZERO, problem.settings().points(), 0, List.of(), ShownWork.NONE);
    }

    /** With the instructor's score, which alone settles the status. The findings stay, as a record of what was seen. */
    public ProblemResult overruled(Rational given, String comment) {
        Status settled = given.compareTo(max) >= 0 ? Status.CORRECT : Status.INCORRECT;
        Rational computed = ruling == null ? score : ruling.computedScore();
        return new ProblemResult(id, settled, given, max, tableaux, findings, work, new Ruling(computed, comment));
    }

    public ProblemResult noting(Finding note) {
        return withFindings(Lists.concat(findings, List.of(note)));
    }

    /** With the same status and score. */
    public ProblemResult withFindings(List<Finding> others) {
        return new ProblemResult(id, status, score, max, tableaux, others, work);
    }

    public ProblemResult withOtherReading(ProblemResult other) {
        ShownWork both = new ShownWork(work.excerpts(), work.conventions(), work.path(), work.exact(), other);
        return new ProblemResult(id, status, score, max, tableaux, findings, both);
    }

    public boolean has(Code code) {
        return Lists.any(findings, finding -> finding.code() == code);
    }

    /** The same score, but sent to review for this reason. */
    public ProblemResult doubted(Finding reason) {
        return new ProblemResult(
                id,
                Status.REVIEW,
                score,
                max,
                tableaux,
                Stream.concat(findings.stream(), Stream.of(reason)).toList(),
                work);
    }

    private static boolean has(List<Finding> findings, Severity severity) {
        return findings.stream().anyMatch(finding -> finding.severity() == severity);
    }
}
