package org.lpgrade.exercise.simplex.key;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;

/** What the last tableau proves, and how its estimates, or reduced costs (z − c), and its b show that. */
record Conclusion(Solution solution, TableauStyle style, Phrases phrases) {
    List<Sentence> paragraphs() {
        Outcome outcome = solution.outcome();
        if (outcome instanceof Outcome.Optimal optimal) {
            return optimal(optimal);
        }
        return outcome instanceof Outcome.Unbounded unbounded
                ? unbounded(unbounded)
                : infeasible((Outcome.Infeasible) outcome);
    }

    private List<Sentence> optimal(Outcome.Optimal optimal) {
        Tableau last = solution.last();
        Sentence proof =
                phrases.say("optimal." + (solution.method() == Method.DUAL_SIMPLEX ? "dual" : style.improving(last)));
        Sentence point =
                phrases.say("optimal.point", Map.of("point", point(optimal.x()), "value", optimal.objective()));
        boolean zeroEstimate = IntStream.range(0, last.width())
                .anyMatch(j ->
                        !last.basis().contains(j) && last.estimates().get(j).isZero());
        Sentence others = optimal.other()
                .map(other -> phrases.say("optimal.others", Map.of("point", Phrases.vector(other))))
                .orElse(phrases.say(zeroEstimate ? "optimal.unique-all-the-same" : "optimal.unique"));
        Rational constant = program().constant();
        if (!constant.isZero()) {
            proof = proof.then(phrases.say(
                    "optimal.constant", Map.of("value", optimal.objective().minus(constant), "constant", constant)));
        }
        return List.of(proof.then(point), others);
    }

    private List<Sentence> unbounded(Outcome.Unbounded unbounded) {
        Tableau last = solution.last();
        Rational start = program().objectiveAt(unbounded.x());
        String growth = Notation.expression(List.of(Rational.dot(program().costs(), unbounded.ray())), List.of("t"));
        String value = start.isZero()
                ? growth
                : start + (growth.startsWith("-") ? " - " + growth.substring(1) : " + " + growth);
        return List.of(
                phrases.say(
                        "unbounded.column",
                        Map.of(
                                "name", style.name(last.columns().get(unbounded.column())),
                                "estimate", style.estimate(last, unbounded.column()))),
                phrases.say(
                        "unbounded.ray",
                        Map.of(
                                "point",
                                point(unbounded.x()),
                                "ray",
                                Phrases.vector(unbounded.ray()),
                                "value",
                                value,
                                "limit",
                                program().sense().sign() > 0 ? "+∞" : "-∞")));
    }

    private List<Sentence> infeasible(Outcome.Infeasible infeasible) {
        Tableau last = solution.last();
        Rational level = last.rhs().get(infeasible.row());
        List<Rational> multipliers = infeasible.multipliers();
        List<Rational> sum = IntStream.range(0, program().variables().size())
                .mapToObj(j -> Rational.dot(multipliers, program().column(j)))
                .toList();
        String inequality = Notation.expression(sum, program().variables()) + " <= "
                + Rational.dot(multipliers, program().rhs());
        return List.of(
                phrases.say(
                        level.signum() < 0 ? "infeasible.row" : "infeasible.artificial",
                        Map.of("name", style.name(last.basic(infeasible.row())), "value", level)),
                phrases.say("infeasible.sum", Map.of("multipliers", Phrases.list(multipliers), "sum", inequality)));
    }

    private String point(List<Rational> x) {
        return Phrases.vector(program().variables()) + " = " + Phrases.vector(x);
    }

    private LinearProgram program() {
        return solution.form().program();
    }
}
