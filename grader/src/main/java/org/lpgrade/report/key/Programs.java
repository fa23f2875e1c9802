package org.lpgrade.report.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Accept;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.model.Codes;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Notation;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Sense;
import org.lpgrade.model.Variable;
import org.lpgrade.solver.Method;
import org.lpgrade.solver.Solution;
import org.lpgrade.solver.StandardForm;

/** Writes a problem out: as it is set, and in the standard form, with the steps that lead there. */
record Programs(Phrases phrases) {
    /** What the student is asked to do, and the problem. */
    List<Block> task(Problem problem) {
        Settings settings = problem.settings();
        Sentence task = phrases.say("task." + Codes.of(problem.task()));
        if (problem.task() != Task.DUAL && settings.strategy().method() != Method.ANY) {
            task = task.then(phrases.say("task." + Codes.of(settings.strategy().method())));
        }
        if (problem.task() != Task.DUAL && settings.accept() == Accept.RULE) {
            task = task.then(phrases.say("task." + Codes.of(settings.strategy().rule())));
        }
        return List.of(new Block.Paragraph(task), statement(problem.program(), "F"));
    }

    /** The objective is F in the problem and G in its dual. */
    Block statement(LinearProgram program, String objective) {
        List<String> names = program.variables();
        List<String> free = program.free().stream().map(names::get).toList();
        List<String> signed =
                names.stream().filter(name -> !free.contains(name)).toList();
        List<Sentence> signs = new ArrayList<>();
        if (!signed.isEmpty()) {
            signs.add(nonNegative(signed));
        }
        if (!free.isEmpty()) {
            signs.add(phrases.say("free", Map.of("names", Phrases.list(free))));
        }
        return new Block.Program(
                Sentence.formula(objective + " = " + Notation.objective(program)),
                program.constraints().stream()
                        .map(row -> Sentence.formula(Notation.constraint(row, names)))
                        .toList(),
                signs);
    }

    List<Block> standardForm(Solution solution, Style style) {
        StandardForm form = solution.form();
        List<String> names = form.variables().stream().map(Variable::name).toList();
        List<Sentence> equations = IntStream.range(0, form.rows().size())
                .mapToObj(i -> Sentence.formula(Notation.expression(form.rows().get(i), names) + " = "
                        + form.rhs().get(i)))
                .toList();
        return List.of(
                phrases.heading("heading.standard-form"),
                new Block.Paragraph(steps(solution, style)),
                new Block.Program(objective(solution, style, names), equations, List.of(nonNegative(names))));
    }

    private static Sentence objective(Solution solution, Style style, List<String> names) {
        StandardForm form = solution.form();
        int sign = style.objectiveSign(form.program().sense());
        Sense sense = sign > 0 ? form.program().sense() : Sense.MINIMIZE;
        List<Rational> costs = form.variables().stream()
                .map(variable -> form.cost(variable).constant().times(sign))
                .toList();
        StringBuilder text = new StringBuilder(sign > 0 ? "F = " : "-F = ").append(Notation.expression(costs, names));
        if (solution.method() == Method.BIG_M) {
            named(form, Variable.Kind.ARTIFICIAL)
                    .forEach(name -> text.append(sense == Sense.MINIMIZE ? " + M " : " - M ")
                            .append(name));
        }
        return Sentence.formula(text + (sense == Sense.MINIMIZE ? " -> min" : " -> max"));
    }

    private Sentence steps(Solution solution, Style style) {
        StandardForm form = solution.form();
        LinearProgram program = form.program();
        List<Sentence> steps = new ArrayList<>();
        if (style.objectiveSign(program.sense()) < 0) {
            steps.add(phrases.say("form.minimise"));
        }
        for (int j : program.free()) {
            steps.add(
                    phrases.say("form.split", Map.of("name", program.variables().get(j))));
        }
        List<String> negated = IntStream.range(0, form.factors().size())
                .filter(i -> form.factors().get(i).signum() < 0)
                .mapToObj(i -> "(" + (i + 1) + ")")
                .toList();
        mention("form.negated", negated, steps);
        mention("form.slack", named(form, Variable.Kind.SLACK), steps);
        List<String> artificials = named(form, Variable.Kind.ARTIFICIAL);
        mention("form.artificial", artificials, steps);
        if (!artificials.isEmpty()) {
            steps.add(phrases.say(solution.method() == Method.BIG_M ? "form.big-m" : "form.two-phase"));
        }
        return steps.stream().reduce(Sentence::then).orElse(phrases.say("form.already"));
    }

    private void mention(String key, List<String> names, List<Sentence> steps) {
        if (!names.isEmpty()) {
            steps.add(phrases.say(key + (names.size() == 1 ? ".one" : ".many"), Map.of("names", Phrases.list(names))));
        }
    }

    static List<String> named(StandardForm form, Variable.Kind kind) {
        return form.variables().stream()
                .filter(variable -> variable.kind() == kind)
                .map(Variable::name)
                .toList();
    }

    private static Sentence nonNegative(List<String> names) {
        return Sentence.formula(Phrases.list(names) + " >= 0");
    }
}
