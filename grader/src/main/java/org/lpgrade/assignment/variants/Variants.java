package org.lpgrade.assignment.variants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.ExpectedAnswer;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Story;
import org.lpgrade.assignment.syntax.AssignmentLimits;
import org.lpgrade.common.BadInputException;
import org.lpgrade.lp.solver.Solution;

/** Makes an assignment of numbered variants, each problem of the same shape and difficulty as its original. */
public final class Variants {
    private Variants() {}

    /**
     * The same seed gives the same variants, and a larger count only adds to them. Variants that the assignment already
     * has serve as models in turn.
     */
    public static Assignment of(Assignment assignment, int count, long seed) {
        assignment.problems().forEach(Variants::refuseFixedStory);
        List<Integer> models = assignment.variants();
        List<Fingerprint> taken = new ArrayList<>();
        assignment.problems().forEach(problem -> taken.add(new Fingerprint(problem.program())));
        Map<String, VariantSearch> searches = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (int variant = 1; variant <= count; variant++) {
            List<Problem> originals =
                    assignment.problemsOf(models.isEmpty() ? null : models.get((variant - 1) % models.size()));
            if ((long) count * originals.size() > AssignmentLimits.PROBLEMS) {
                throw new BadInputException(count + " variants would make more than " + AssignmentLimits.PROBLEMS
                        + " problems, the most that an assignment may have");
            }
            for (Problem original : originals) {
                problems.add(next(
                        original,
                        variant,
                        searches.computeIfAbsent(original.id(), id -> new VariantSearch(original, seed, taken))));
            }
        }
        return new Assignment(
                assignment.id(), assignment.title(), assignment.language(), assignment.selfCheck(), problems);
    }

    private static void refuseFixedStory(Problem problem) {
        Story story = problem.story();
        if (story != null && story.fixesModel()) {
            throw new BadInputException(
                    "problem " + problem.id() + ": its text would keep the old numbers in every variant;"
                            + " write those that may change as {c1}, {b2} or {a2,1}");
        }
    }

    private static Problem next(Problem original, int variant, VariantSearch search) {
        Solution solution = search.next()
                .orElseThrow(() -> new BadInputException("problem " + original.id() + ": found only " + (variant - 1)
                        + " variants that have its difficulty and differ enough from one another; ask for fewer,"
                        + " try another seed, or give the problem more or larger numbers"));
        return new Problem(
                original.id() + "-v" + variant,
                solution.form().program(),
                original.task(),
                original.settings(),
                variant,
                null,
                null,
                ExpectedAnswer.of(solution.outcome()),
                original.story());
    }
}
