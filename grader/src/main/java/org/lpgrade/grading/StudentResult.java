package org.lpgrade.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.math.Rational;

/**
 * One student's marks.
 *
 * @param variant the variant that the work or the roster gives
 * @param problems the student's own problems, in the assignment's order
 */
public record StudentResult(
        String id,
        String name,
        List<FileResult> files,
        @Nullable Integer variant,
        List<ProblemResult> problems) {
    /** {@code MISSING} is a student on the roster who sent no file. */
    public enum Status {
        GRADED,
        REVIEW,
        UNREADABLE,
        MISSING
    }

    public StudentResult {
        files = List.copyOf(files);
        problems = List.copyOf(problems);
    }

    /** Work that the instructor has marked whole is graded, even with no readable file. */
    public Status status() {
        if (!problems.isEmpty()
                && problems.stream()
                        .allMatch(problem ->
                                problem.ruling() != null && problem.status() != ProblemResult.Status.REVIEW)) {
            return Status.GRADED;
        }
        if (files.isEmpty()) {
            return Status.MISSING;
        }
        if (files.stream().allMatch(file -> file.trouble() != null)) {
            return Status.UNREADABLE;
        }
        return problems.stream().anyMatch(problem -> problem.status() == ProblemResult.Status.REVIEW)
                ? Status.REVIEW
                : Status.GRADED;
    }

    public Rational score() {
        return problems.stream().map(ProblemResult::score).reduce(Rational.ZERO, Rational::plus);
    }

    public Rational max() {
        return problems.stream().map(ProblemResult::max).reduce(Rational.ZERO, Rational::plus);
    }
}
