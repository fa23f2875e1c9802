package org.lpgrade.lp.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Step.Reason;

/** The reference solver: walks from the first tableau to the last by one of the four methods. */
public final class Solver {
    private final StandardForm form;
    private final Method method;
    private final List<Step> steps = new ArrayList<>();
    private final List<Variable> redundant = new ArrayList<>();
    private PivotRule rule;

    private Solver(StandardForm form, Method method, PivotRule rule) {
        this.form = form;
        this.method = method;
        this.rule = rule;
    }

    /** Throws {@link CannotStartException} when the strategy requires a method that cannot start. */
    public static Solution solve(LinearProgram program, Strategy strategy) {
        Solution solution = findOne(program, strategy);
        if (solution.outcome() instanceof Outcome.Optimal found) {
            Outcome outcome =
                    new Outcome.Optimal(found.objective(), found.x(), found.y(), OtherOptima.find(solution, found));
            return new Solution(solution.form(), solution.method(), solution.steps(), solution.basis(), outcome);
        }
        return solution;
    }

    /** Solves without looking for a second optimal point. */
    static Solution findOne(LinearProgram program, Strategy strategy) {
        Start start = Start.of(program, strategy);
        return new Solver(start.form(), start.method(), strategy.rule()).run(start.tableau());
    }

    private Solution run(Tableau first) {
        boolean twoPhases =
                method == Method.TWO_PHASE && first.columns().stream().anyMatch(Variable::isArtificial);
        Tableau last = twoPhases ? walk(StandardForm.phaseOne(first), true) : first;
        boolean endsInPhaseOne =
                twoPhases && !Moves.positiveArtificialRows(last).isEmpty();
        if (!endsInPhaseOne) {
            last = walk(twoPhases ? leavePhaseOne(last) : last, false);
        }
        steps.add(new Step(last, null, Reason.END, endsInPhaseOne));
        List<Integer> basis = Stream.concat(last.basis().stream().map(last.columns()::get), redundant.stream())
                .map(form.variables()::indexOf)
                .toList();
        return new Solution(form, method, List.copyOf(steps), basis, Proofs.of(form, last, basis));
    }

    private Tableau walk(Tableau first, boolean phaseOne) {
        Set<Set<Variable>> seen = new HashSet<>();
        Tableau tableau = first;
        while (phaseOne
                ? !Moves.improvingColumns(tableau).isEmpty()
                : Moves.proves(tableau).isEmpty()) {
            Reason reason = rule == PivotRule.DANTZIG ? Reason.DANTZIG : Reason.BLAND;
            if (!seen.add(basicVariables(tableau)) && rule == PivotRule.DANTZIG) {
                rule = PivotRule.BLAND;
                reason = Reason.CYCLE_BROKEN;
            }
            Pivot pivot = (method == Method.DUAL_SIMPLEX ? rule.dual(tableau) : rule.primal(tableau)).get(0);
            steps.add(new Step(tableau, pivot, reason, phaseOne));
            Variable leaving = tableau.basic(pivot.row());
            tableau = tableau.pivot(pivot);
            if (method == Method.BIG_M && leaving.isArtificial()) {
                tableau = tableau.keeping(variable -> !variable.equals(leaving));
            }
        }
        return tableau;
    }

    /** Pivots out the artificials at zero level. One that cannot leave marks a redundant row. */
    private Tableau leavePhaseOne(Tableau end) {
        Tableau tableau = end;
        for (int row = 0; row < end.height(); row++) {
            if (tableau.basic(row).isArtificial()) {
                OptionalInt column = firstRealEntry(tableau, row);
                if (column.isPresent()) {
                    Pivot pivot = new Pivot(row, column.getAsInt());
                    steps.add(new Step(tableau, pivot, Reason.ZERO_ARTIFICIAL, true));
                    tableau = tableau.pivot(pivot);
                } else {
                    redundant.add(tableau.basic(row));
                }
            }
        }
        steps.add(new Step(tableau, null, Reason.END_OF_PHASE_ONE, true));
        return tableau.keeping(variable -> !variable.isArtificial())
                .priced(form.program().sense(), form::cost);
    }

    private static OptionalInt firstRealEntry(Tableau tableau, int row) {
        return IntStream.range(0, tableau.width())
                .filter(j -> !tableau.columns().get(j).isArtificial()
                        && !tableau.at(row, j).isZero())
                .findFirst();
    }

    private static Set<Variable> basicVariables(Tableau tableau) {
        return tableau.basis().stream().map(tableau.columns()::get).collect(Collectors.toSet());
    }
}
