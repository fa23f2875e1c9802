package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Accept;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.model.Codes;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Notation;
import org.lpgrade.report.Templates;
import org.lpgrade.report.Wording;
import org.lpgrade.solver.Method;

/** A problem as students are given it: nothing of its note, its answer or its solution. */
public final class Statement {
    private Statement() {}

    public static String html(Problem problem, Templates templates) {
        LinearProgram program = problem.program();
        return templates.render(
                "student/statement.ftlh",
                Map.of(
                        "task", task(problem, templates.wording()),
                        "objective", Notation.objective(program),
                        "constraints",
                                program.constraints().stream()
                                        .map(constraint -> Notation.constraint(constraint, program.variables()))
                                        .toList(),
                        "nonNegative", variables(program, false),
                        "free", variables(program, true)));
    }

    private static String task(Problem problem, Wording wording) {
        List<String> sentences = new ArrayList<>(List.of(wording.text("student.task." + Codes.of(problem.task()))));
        Settings settings = problem.settings();
        if (problem.task() != Task.DUAL && settings.strategy().method() != Method.ANY) {
            sentences.add(requirement(settings.strategy().method(), wording));
        }
        if (problem.task() != Task.DUAL && settings.accept() == Accept.RULE) {
            sentences.add(requirement(settings.strategy().rule(), wording));
        }
        return String.join(" ", sentences);
    }

    private static String requirement(Enum<?> term, Wording wording) {
        return wording.text("student.use", Map.of("what", wording.text("finding.term." + Codes.of(term))));
    }

    private static String variables(LinearProgram program, boolean free) {
        return IntStream.range(0, program.variables().size())
                .filter(j -> program.free().contains(j) == free)
                .mapToObj(program.variables()::get)
                .collect(Collectors.joining(", "));
    }
}
