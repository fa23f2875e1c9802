package org.lpgrade.exercise.writtendual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;
import org.lpgrade.render.document.TableCell.Role;

/** The dual problem by the rules of {@link Duality}, its solution, and complementary slackness. */
public final class DualityText {
    private final Phrases phrases;
    private final LinearProgram program;
    private final LinearProgram dual;

    public DualityText(LinearProgram program, Phrases phrases) {
        this.phrases = phrases;
        this.program = program;
        this.dual = Duality.dualOf(program);
    }

    public List<Block> dualProblem() {
        String sense = Codes.of(program.sense());
        List<String> negated = IntStream.range(0, program.constraints().size())
                .filter(i -> Duality.orientation(program, i) < 0)
                .mapToObj(i -> "(" + (i + 1) + ")")
                .toList();
        Sentence rules = negated.isEmpty()
                ? Sentence.NONE
                : phrases.say("dual.orient." + sense)
                        .then(phrases.say(
                                negated.size() == 1 ? "form.negated.one" : "form.negated.many",
                                Map.of("names", Phrases.list(negated))));
        rules = rules.then(phrases.say("dual.rules"));
        if (!dual.free().isEmpty()) {
            rules = rules.then(phrases.say("dual.rule.equation"));
        }
        if (!program.free().isEmpty()) {
            rules = rules.then(phrases.say("dual.rule.free"));
        }
        if (!program.nonPositive().isEmpty()) {
            rules = rules.then(phrases.say("dual.rule.nonpositive"));
        }
        if (!program.constant().isZero()) {
            rules = rules.then(phrases.say("dual.rule.constant"));
        }
        return List.of(
                phrases.heading("heading.dual"),
                new Block.Paragraph(rules),
                ProblemStatement.of(dual).block("G", phrases));
    }

    /** The dual point in the variables of {@link #dualProblem}. */
    public List<Rational> y(Outcome.Optimal optimal) {
        return Duality.reorient(program, optimal.y());
    }

    public List<String> dualVariables() {
        return dual.variables();
    }

    public List<Block> dualSolution(Outcome outcome) {
        if (!(outcome instanceof Outcome.Optimal optimal)) {
            Status status = Solver.solve(dual, Strategy.DEFAULT).outcome().status();
            return List.of(phrases.paragraph("dual." + Codes.of(outcome.status()) + "." + Codes.of(status)));
        }
        List<Rational> y = y(optimal);
        String point = Phrases.vector(dual.variables()) + " = " + Phrases.vector(y);
        List<List<TableCell>> pairs = new ArrayList<>(pairs(program, optimal.x(), dual.variables(), y));
        pairs.addAll(pairs(dual, y, program.variables(), optimal.x()));
        return List.of(
                phrases.paragraph("dual.optimal", Map.of("point", point, "value", dual.objectiveAt(y))),
                phrases.heading("heading.slackness"),
                phrases.paragraph("slackness"),
                phrases.table(pairs, "constraint", "slack", "partner"));
    }

    private static List<List<TableCell>> pairs(
            LinearProgram side, List<Rational> point, List<String> partners, List<Rational> levels) {
        List<List<TableCell>> rows = new ArrayList<>();
        for (int i = 0; i < partners.size(); i++) {
            Constraint constraint = side.constraints().get(i);
            Rational slack = constraint.rhs().minus(Rational.dot(constraint.coefficients(), point));
            rows.add(List.of(
                    TableCell.formula(Notation.constraint(constraint, side.variables()), Role.ENTRY),
                    TableCell.of(slack.abs(), Role.ENTRY),
                    TableCell.formula(partners.get(i) + " = " + levels.get(i), Role.ENTRY)));
        }
        return rows;
    }
}
