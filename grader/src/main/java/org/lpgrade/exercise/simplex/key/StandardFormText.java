package org.lpgrade.exercise.simplex.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.Sense;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.StandardForm;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;

/** Writes a problem out in the standard form, with the steps that lead there. */
record StandardFormText(Phrases phrases) {
    List<Block> standardForm(Solution solution, TableauStyle style) {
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

    private static Sentence objective(Solution solution, TableauStyle style, List<String> names) {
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
        text.append(Notation.addend(form.program().constant().times(sign)));
        return Sentence.formula(text + (sense == Sense.MINIMIZE ? " -> min" : " -> max"));
    }

    private Sentence steps(Solution solution, TableauStyle style) {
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
        for (int j : program.nonPositive()) {
            steps.add(phrases.say(
                    "form.nonpositive", Map.of("name", program.variables().get(j))));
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
        Sentence said = steps.stream().reduce(Sentence::then).orElse(phrases.say("form.already"));
        return program.constant().isZero() ? said : said.then(phrases.say("form.constant"));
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
