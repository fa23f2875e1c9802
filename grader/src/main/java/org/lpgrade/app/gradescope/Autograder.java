package org.lpgrade.app.gradescope;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;

/** Marks one submission on Gradescope, where every score counts unless the instructor changes it. */
public final class Autograder {
    /**
     * What a submission earns.
     *
     * @param forStudent lines about the variant, shown at once
     * @param doubts lines for the instructor, who should look at the work if there are any
     */
    public record Outcome(StudentResult result, List<String> forStudent, List<String> doubts) {}

    private final Grader grader;
    private final Wording wording;

    public Autograder(Assignment assignment, Wording wording) {
        this.grader = new Grader(assignment);
        this.wording = wording;
    }

    /** Any variant counts. */
    public Outcome mark(Submission work) {
        return new Outcome(grader.grade(work), List.of(), List.of());
    }

    /** Only the student's own variant counts, and for a group that of any member. */
    public Outcome mark(Submission work, AssignedVariants roster, List<Submitter> submitters) {
        List<Integer> allowed = roster.of(submitters);
        if (allowed.isEmpty()) {
            String users = submitters.stream()
                    .flatMap(submitter -> submitter.keys().stream())
                    .collect(Collectors.joining(", ", "[", "]"));
            return new Outcome(
                    grader.grade(work),
                    List.of(wording.text("gradescope.no-variant")),
                    List.of(wording.text("gradescope.review-no-variant", Map.of("users", users))));
        }
        StudentResult result = grade(work, allowed.get(0));
        Integer solved = result.variant();
        if (solved != null && !allowed.contains(solved)) {
            Map<String, Object> values = Map.of("assigned", allowed.get(0), "solved", solved);
            return new Outcome(
                    withoutOtherVariant(result),
                    List.of(wording.text("gradescope.other-variant", values)),
                    List.of(wording.text("gradescope.review-other-variant", values)));
        }
        int assigned = solved == null ? allowed.get(0) : solved;
        return new Outcome(
                assigned == allowed.get(0) ? result : grade(work, assigned),
                List.of(wording.text("gradescope.variant", Map.of("assigned", assigned))),
                List.of());
    }

    private StudentResult grade(Submission work, @Nullable Integer variant) {
        return grader.grade(new Submission(work.id(), work.name(), work.files(), variant));
    }

    /** In a class such work waits for review with the marks that it would earn. Here those would be published. */
    private static StudentResult withoutOtherVariant(StudentResult result) {
        List<ProblemResult> problems = result.problems().stream()
                .map(problem -> problem.has(Code.OTHER_VARIANT) ? unscored(problem) : problem)
                .toList();
        return new StudentResult(result.id(), result.name(), result.files(), result.variant(), problems);
    }

    private static ProblemResult unscored(ProblemResult problem) {
        return new ProblemResult(
                problem.id(),
                problem.status(),
                Rational.ZERO,
                problem.max(),
                problem.tableaux(),
                problem.findings(),
                problem.work());
    }
}
