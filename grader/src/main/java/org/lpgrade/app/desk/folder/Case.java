package org.lpgrade.app.desk.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.math.Rational;

/** One student's work on one problem: what the instructor gives a score to. */
public record Case(GradebookRow row, ProblemResult problem) {
    public String studentId() {
        return row.student().id();
    }

    /** The score that marking gave, whatever was decided since. */
    public Rational computed() {
        return problem.ruling() == null ? problem.score() : problem.ruling().computedScore();
    }

    /** Whether any file was read. The zero of an unread file is no score to accept. */
    public boolean wasRead() {
        return row.result().files().stream().anyMatch(file -> file.trouble() == null);
    }

    /** Whether the files were read, and no work on any problem was found in them. */
    public boolean isBlank() {
        return wasRead()
                && row.result().problems().stream()
                        .allMatch(each -> each.findings().isEmpty()
                                && new Case(row, each).computed().isZero());
    }

    /** Whether a decision was made for other work, or for the problem as it was before a change. */
    public boolean isOutdated() {
        return problem.ruling() != null && problem.status() == ProblemResult.Status.REVIEW;
    }

    /** The doubt that sent it to review, or else its first mistake. */
    public Optional<Finding> finding() {
        return Stream.of(Severity.REVIEW, Severity.ERROR)
                .flatMap(severity -> problem.findings().stream().filter(finding -> finding.severity() == severity))
                .findFirst();
    }

    public boolean isSameAs(Case other) {
        return studentId().equals(other.studentId()) && problem.id().equals(other.problem.id());
    }

    /**
     * Equal for cases with the same finding, and empty where there is none. A mistake is the same when its problem and
     * values are. A doubt is the same in the corresponding problem of any variant.
     */
    Optional<List<Object>> likeness() {
        List<Object> place = List.of(row.result().problems().indexOf(problem), problem.max());
        if (!wasRead()) {
            Set<String> troubles = row.result().files().stream()
                    .map(file -> Objects.requireNonNull(file.trouble()).code())
                    .collect(Collectors.toSet());
            return Optional.of(List.of(place, troubles));
        }
        if (isBlank()) {
            return Optional.of(place);
        }
        return finding()
                .map(found -> Arrays.asList(
                        found.severity() == Severity.REVIEW ? place : problem.id(),
                        found.code(),
                        found.cause(),
                        found.tableau(),
                        found.expected(),
                        found.found(),
                        found.facts().get("what")));
    }
}
