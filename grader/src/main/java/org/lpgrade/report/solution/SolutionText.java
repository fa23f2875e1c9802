package org.lpgrade.report.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Step;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;

/** A problem and its reference solution as text for a terminal. */
public final class SolutionText {
    private static final String INDENT = "  ";

    private final Wording wording;
    private final List<String> lines = new ArrayList<>();

    private SolutionText(Wording wording) {
        this.wording = wording;
    }

    /** A brief text leaves the tableaux out. */
    public static String of(Problem problem, boolean brief, Wording wording) {
        SolutionText text = new SolutionText(wording);
        text.problem(problem, brief);
        return String.join("\n", text.lines) + "\n";
    }

    private void problem(Problem problem, boolean brief) {
        say("problem", Map.of("id", problem.id()));
        problem.text(wording.language()).forEach(paragraph -> lines.add(INDENT + paragraph));
        statement(problem.program());
        if (problem.task().involvesDual()) {
            say("dual", Map.of());
            statement(Duality.dualOf(problem.program()));
        }
        Solution solution = problem.solve();
        say("method." + Codes.of(solution.method()), Map.of("pivots", solution.pivots()));
        if (!brief) {
            conventions(problem.program());
            for (int k = 0; k < solution.steps().size(); k++) {
                step(k, solution.steps().get(k), solution.method());
            }
            lines.add("");
        }
        outcome(solution.outcome(), problem.program().variables());
    }

    private void statement(LinearProgram program) {
        ProblemStatement statement = ProblemStatement.of(program);
        lines.add(INDENT + statement.objective());
        statement.constraints().forEach(row -> lines.add(INDENT + row));
        if (!statement.nonNegative().isEmpty()) {
            lines.add(INDENT + String.join(", ", statement.nonNegative()) + " >= 0");
        }
        if (!statement.nonPositive().isEmpty()) {
            lines.add(INDENT + String.join(", ", statement.nonPositive()) + " <= 0");
        }
        if (!statement.free().isEmpty()) {
            lines.add(INDENT + wording.text("solve.free", Map.of("variables", String.join(", ", statement.free()))));
        }
    }

    /** How the tableaux differ from the problem as it is written. */
    private void conventions(LinearProgram program) {
        program.nonPositive()
                .forEach(j ->
                        say("nonpositive", Map.of("name", program.variables().get(j))));
        if (!program.constant().isZero()) {
            say("constant", Map.of("constant", program.constant()));
        }
    }

    private void step(int number, Step step, Method method) {
        Tableau tableau = step.tableau();
        Pivot pivot = step.pivot();
        lines.add("");
        say(
                method == Method.TWO_PHASE ? "tableau.phase" : "tableau",
                Map.of("number", number, "phase", step.phaseOne() ? 1 : 2));
        // An artificial at zero level leaves with no ratio test, so any ratios would mislead.
        TableauText.Ratios ratios = step.reason() == Step.Reason.ZERO_ARTIFICIAL
                ? TableauText.Ratios.NONE
                : method == Method.DUAL_SIMPLEX ? TableauText.Ratios.ROW : TableauText.Ratios.COLUMN;
        TableauText.lines(tableau, pivot, ratios, wording).forEach(line -> lines.add(INDENT + line));
        String reason = "solve.reason." + Codes.of(step.reason());
        if (wording.has(reason)) {
            lines.add(INDENT + wording.text(reason));
        }
        if (pivot != null) {
            Map<String, String> move = Map.of(
                    "entering", tableau.columns().get(pivot.column()).name(),
                    "leaving", tableau.basic(pivot.row()).name());
            lines.add(INDENT + wording.text("solve.move", move));
        }
    }

    private void outcome(Outcome outcome, List<String> variables) {
        if (outcome instanceof Outcome.Optimal optimum) {
            say("optimal", Map.of("objective", optimum.objective(), "x", point(variables, optimum.x())));
            optimum.other()
                    .ifPresentOrElse(
                            other -> say("other", Map.of("x", point(variables, other))), () -> say("unique", Map.of()));
            say("y", Map.of("y", vector(optimum.y())));
        } else if (outcome instanceof Outcome.Unbounded unbounded) {
            say("unbounded", Map.of("x", vector(unbounded.x()), "ray", vector(unbounded.ray())));
        } else {
            say("infeasible", Map.of());
        }
    }

    private static String point(List<String> variables, List<Rational> values) {
        return IntStream.range(0, values.size())
                .mapToObj(j -> variables.get(j) + " = " + values.get(j))
                .collect(Collectors.joining(", "));
    }

    private static String vector(List<Rational> values) {
        return values.stream().map(Rational::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    private void say(String key, Map<String, ?> values) {
        lines.add(wording.text("solve." + key, values));
    }
}
