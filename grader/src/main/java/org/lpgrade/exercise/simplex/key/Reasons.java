package org.lpgrade.exercise.simplex.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.lp.solver.Step;
import org.lpgrade.lp.solver.Step.Reason;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;

/**
 * Says why a step takes its pivot, with the layout's names and its signs for the estimates, or reduced costs (z − c).
 */
record Reasons(TableauStyle style, Phrases phrases, Method method) {
    /** Nothing for the last tableau, which the conclusion speaks of. */
    Sentence of(Step step) {
        Pivot pivot = step.pivot();
        Tableau tableau = step.tableau();
        if (pivot == null) {
            return step.reason() == Reason.END ? Sentence.NONE : endOfPhaseOne(tableau);
        }
        Map<String, Object> facts = Map.of(
                "entering", style.name(tableau.columns().get(pivot.column())),
                "leaving", style.name(tableau.basic(pivot.row())),
                "estimate", style.estimate(tableau, pivot.column()),
                "rhs", tableau.rhs().get(pivot.row()),
                "element", tableau.at(pivot.row(), pivot.column()),
                "ratio", ratio(tableau, pivot));
        List<String> keys = new ArrayList<>();
        if (step.reason() == Reason.CYCLE_BROKEN) {
            keys.add("cycle");
        }
        String rule = step.reason() == Reason.DANTZIG ? "dantzig" : "bland";
        if (step.reason() == Reason.ZERO_ARTIFICIAL) {
            keys.add("zero-artificial");
        } else {
            keys.addAll(method == Method.DUAL_SIMPLEX ? dual(tableau, pivot, rule) : primal(tableau, pivot, rule));
        }
        keys.add("element");
        if (method == Method.BIG_M && tableau.basic(pivot.row()).isArtificial()) {
            keys.add("struck-out");
        }
        return keys.stream().map(key -> phrases.say("why." + key, facts)).reduce(Sentence.NONE, Sentence::then);
    }

    private Object ratio(Tableau tableau, Pivot pivot) {
        Rational element = tableau.at(pivot.row(), pivot.column());
        return method == Method.DUAL_SIMPLEX
                ? Moves.dualRatio(tableau, pivot.row(), pivot.column()).orElseThrow()
                : tableau.rhs().get(pivot.row()).over(element);
    }

    private List<String> primal(Tableau tableau, Pivot pivot, String rule) {
        List<String> keys = new ArrayList<>();
        if (Moves.rayColumn(tableau).isPresent()) {
            keys.add("passed-over");
        }
        keys.add("enters." + rule + "." + style.improving(tableau));
        keys.add("leaves");
        if (Moves.leavingRows(tableau, pivot.column()).size() > 1) {
            keys.add("tie." + rule);
        }
        if (tableau.rhs().get(pivot.row()).isZero()) {
            keys.add("degenerate");
        }
        return keys;
    }

    private static List<String> dual(Tableau tableau, Pivot pivot, String rule) {
        return Moves.enteringColumns(tableau, pivot.row()).size() > 1
                ? List.of("dual.leaves." + rule, "dual.enters", "dual.tie")
                : List.of("dual.leaves." + rule, "dual.enters");
    }

    private Sentence endOfPhaseOne(Tableau tableau) {
        return tableau.basis().stream()
                .map(tableau.columns()::get)
                .filter(Variable::isArtificial)
                .map(variable -> phrases.say("why.redundant", Map.of("name", style.name(variable))))
                .reduce(phrases.say("why.end-of-phase-one"), Sentence::then);
    }
}
