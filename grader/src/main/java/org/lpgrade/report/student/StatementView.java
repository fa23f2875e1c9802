package org.lpgrade.report.student;

import java.util.List;
import java.util.Map;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** Gives a problem's story and model to their templates: nothing of its note, its answer or its solution. */
public final class StatementView {
    private StatementView() {}

    /** The problem as it is set to students. A hidden model reaches no template. */
    public static String html(Problem problem, Templates templates) {
        if (!problem.hidesModel()) {
            return withModel(problem, templates);
        }
        Wording wording = templates.wording();
        return story(problem, wording.text("key.task.model") + " " + task(problem, wording), templates);
    }

    /** For the instructor, and for a full report. */
    public static String withModel(Problem problem, Templates templates) {
        return story(problem, "", templates) + model(problem, task(problem, templates.wording()), templates);
    }

    /** The model without the story, headed by the given text of the task. */
    public static String model(Problem problem, String task, Templates templates) {
        ProblemStatement statement = ProblemStatement.of(problem.program());
        return templates.render(
                "student/statement.ftlh",
                Map.of(
                        "task", task,
                        "objective", statement.objective(),
                        "constraints", statement.constraints(),
                        "nonNegative", String.join(", ", statement.nonNegative()),
                        "nonPositive", String.join(", ", statement.nonPositive()),
                        "free", String.join(", ", statement.free())));
    }

    private static String story(Problem problem, String task, Templates templates) {
        List<String> paragraphs = problem.text(templates.wording().language());
        return paragraphs.isEmpty()
                ? ""
                : templates.render("student/story.ftlh", Map.of("paragraphs", paragraphs, "task", task));
    }

    private static String task(Problem problem, Wording wording) {
        return ProblemStatement.requirements(problem).stream()
                .map(term ->
                        wording.text("student.use", Map.of("what", wording.text("finding.term." + Codes.of(term)))))
                .reduce(wording.text("student.task." + Codes.of(problem.task())), (said, more) -> said + " " + more);
    }
}
