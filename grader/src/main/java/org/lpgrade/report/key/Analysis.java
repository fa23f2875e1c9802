package org.lpgrade.report.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.Codes;
import org.lpgrade.model.Constraint;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Notation;
import org.lpgrade.model.Rational;
import org.lpgrade.report.key.Cell.Role;
import org.lpgrade.solver.Duality;
import org.lpgrade.solver.Outcome;
import org.lpgrade.solver.Sensitivity;
import org.lpgrade.solver.Sensitivity.Interval;
import org.lpgrade.solver.Solution;
import org.lpgrade.solver.Solver;
import org.lpgrade.solver.Status;
import org.lpgrade.solver.Strategy;

/** The dual problem by the guide's rules, its solution, complementary slackness, and the ranges of c and b. */
final class Analysis {
    private final Phrases phrases;
    private final LinearProgram program;
    private final LinearProgram dual;

    Analysis(LinearProgram program, Phrases phrases) {
        this.phrases = phrases;
        this.program = program;
        this.dual = Duality.dualOf(program);
    }

    List<Block> dualProblem() {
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
        return List.of(
                phrases.heading("heading.dual"),
                new Block.Paragraph(rules),
                new Programs(phrases).statement(dual, "G"));
    }

    /** The dual point in the variables of {@link #dualProblem}. */
    List<Rational> y(Outcome.Optimal optimal) {
        return Duality.reorient(program, optimal.y());
    }

    List<String> dualVariables() {
        return dual.variables();
    }

    List<Block> dualSolution(Outcome outcome) {
        if (!(outcome instanceof Outcome.Optimal optimal)) {
            Status status = Solver.solve(dual, Strategy.DEFAULT).outcome().status();
            return List.of(phrases.paragraph("dual." + Codes.of(outcome.status()) + "." + Codes.of(status)));
        }
        List<Rational> y = y(optimal);
        String point = Phrases.vector(dual.variables()) + " = " + Phrases.vector(y);
        List<List<Cell>> pairs = new ArrayList<>(pairs(program, optimal.x(), dual.variables(), y));
        pairs.addAll(pairs(dual, y, program.variables(), optimal.x()));
        return List.of(
                phrases.paragraph("dual.optimal", Map.of("point", point, "value", dual.objectiveAt(y))),
                phrases.heading("heading.slackness"),
                phrases.paragraph("slackness"),
                table(pairs, "constraint", "slack", "partner"));
    }

    private static List<List<Cell>> pairs(
            LinearProgram side, List<Rational> point, List<String> partners, List<Rational> levels) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < partners.size(); i++) {
            Constraint constraint = side.constraints().get(i);
            Rational slack = constraint.rhs().minus(Rational.dot(constraint.coefficients(), point));
            rows.add(List.of(
                    Cell.formula(Notation.constraint(constraint, side.variables()), Role.ENTRY),
                    Cell.of(slack.abs(), Role.ENTRY),
                    Cell.formula(partners.get(i) + " = " + levels.get(i), Role.ENTRY)));
        }
        return rows;
    }

    List<Block> ranges(Solution solution) {
        if (!(solution.outcome() instanceof Outcome.Optimal optimal)) {
            return List.of();
        }
        Sensitivity ranges = Sensitivity.of(solution);
        List<List<Cell>> costs = IntStream.range(0, ranges.costs().size())
                .mapToObj(j -> range(
                        Sentence.formula(program.variables().get(j)),
                        program.costs().get(j),
                        ranges.costs().get(j)))
                .toList();
        List<List<Cell>> rhs = new ArrayList<>();
        for (int i = 0; i < ranges.rhs().size(); i++) {
            rhs.add(range(
                    new Sentence("(" + (i + 1) + ")"),
                    program.rhs().get(i),
                    ranges.rhs().get(i)));
            rhs.get(i).add(Cell.of(optimal.y().get(i), Role.ENTRY));
        }
        return List.of(
                phrases.heading("heading.ranges"),
                phrases.paragraph("ranges.costs"),
                table(costs, "variable", "objective-coefficient", "from", "to"),
                phrases.paragraph("ranges.rhs"),
                table(rhs, "constraint", "right-side", "from", "to", "price"));
    }

    private static List<Cell> range(Sentence name, Rational now, Interval interval) {
        return new ArrayList<>(List.of(
                Cell.label(name), Cell.of(now, Role.ENTRY), end(interval.from(), "-∞"), end(interval.to(), "+∞")));
    }

    private static Cell end(@Nullable Rational end, String infinite) {
        return end == null ? Cell.formula(infinite, Role.ENTRY) : Cell.of(end, Role.ENTRY);
    }

    private Block table(List<List<Cell>> rows, String... titles) {
        List<Cell> head = Stream.of(titles)
                .map(title -> Cell.label(phrases.say("column." + title)))
                .toList();
        return new Block.Table("", List.of(head), List.of(rows));
    }
}
