package org.lpgrade.report.student;

import java.util.Map;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** Gives a {@link ProblemStatement} to its template: nothing of the problem's note, its answer or its solution. */
public final class StatementView {
    private StatementView() {}

    public static String html(Problem problem, Templates templates) {
        Wording wording = templates.wording();
        ProblemStatement statement = ProblemStatement.of(problem.program());
        String task = ProblemStatement.requirements(problem).stream()
                .map(term ->
                        wording.text("student.use", Map.of("what", wording.text("finding.term." + Codes.of(term)))))
                .reduce(wording.text("student.task." + Codes.of(problem.task())), (said, more) -> said + " " + more);
        return templates.render(
                "student/statement.ftlh",
                Map.of(
                        "task",
                        task,
                        "objective",
                        statement.objective(),
                        "constraints",
                        statement.constraints(),
                        "nonNegative",
                        String.join(", ", statement.nonNegative()),
                        "free",
                        String.join(", ", statement.free())));
    }
}
