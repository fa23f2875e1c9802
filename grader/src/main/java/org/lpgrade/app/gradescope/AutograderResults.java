package org.lpgrade.app.gradescope;

import java.util.Map;
import java.util.stream.Collectors;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.report.student.SelfCheckFilter;
import org.lpgrade.report.student.TextReport;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gradescope's results.json. Each problem is two tests: the self-check, which has no score and shows at once, and the
 * marks with full feedback, which show when they are published. Gradescope hides the total until then too.
 */
public final class AutograderResults {
    private static final int PLACES = 2;

    private final Wording wording;
    private final Assignment assignment;

    public AutograderResults(Wording wording, Assignment assignment) {
        this.wording = wording;
        this.assignment = assignment;
    }

    public String json(Autograder.Outcome outcome) {
        StudentResult full = outcome.result();
        StudentResult filtered = SelfCheckFilter.apply(assignment, full);
        ObjectNode results = JsonMapper.shared().createObjectNode();
        results.put("score", full.score().toDecimal(PLACES));
        results.put(
                "output",
                outcome.forStudent().stream().map(line -> line + "\n").collect(Collectors.joining())
                        + output(filtered));
        // The default would render a student's text as HTML.
        results.put("output_format", "text");
        results.put("test_output_format", "text");
        results.put("test_name_format", "text");
        results.put("visibility", "visible");
        results.put("stdout_visibility", "hidden");
        TextReport withoutScores = new TextReport(wording, SelfCheck.VERDICT);
        ArrayNode tests = results.putArray("tests");
        for (int i = 0; i < full.problems().size() && wasRead(full); i++) {
            ProblemResult problem = full.problems().get(i);
            test(tests, (i + 1) + ".1", "check", problem)
                    .put("output", withoutScores.problem(filtered.problems().get(i)))
                    .put("visibility", "visible");
            test(tests, (i + 1) + ".2", isProvisional(problem, outcome) ? "provisional" : "marks", problem)
                    .put("score", problem.score().toDecimal(PLACES))
                    .put("max_score", problem.max().toDecimal(PLACES))
                    .put("output", new TextReport(wording, SelfCheck.FULL).problem(problem))
                    .put("visibility", "after_published");
        }
        return results.toPrettyString() + "\n";
    }

    private String output(StudentResult filtered) {
        if (filtered.status() == StudentResult.Status.MISSING) {
            return wording.text("student.no-file");
        }
        TextReport report = new TextReport(wording, assignment.selfCheck());
        return report.troubles(filtered)
                + (wasRead(filtered) ? report.advice(filtered) + wording.text("gradescope.later") : "");
    }

    private ObjectNode test(ArrayNode tests, String number, String kind, ProblemResult problem) {
        return tests.addObject()
                .put("number", number)
                .put("name", wording.text("gradescope." + kind, Map.of("id", problem.id())))
                .put("status", problem.status() == ProblemResult.Status.CORRECT ? "passed" : "failed");
    }

    private static boolean isProvisional(ProblemResult problem, Autograder.Outcome outcome) {
        return problem.status() == ProblemResult.Status.REVIEW
                || !outcome.doubts().isEmpty();
    }

    private static boolean wasRead(StudentResult student) {
        return student.status() == StudentResult.Status.GRADED || student.status() == StudentResult.Status.REVIEW;
    }
}
