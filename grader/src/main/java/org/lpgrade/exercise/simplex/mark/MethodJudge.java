package org.lpgrade.exercise.simplex.mark;

import java.util.List;
import java.util.Optional;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Moves;

/** Tells from the first tableau which method a student used, and holds it against the one required. */
final class MethodJudge {
    private MethodJudge() {}

    static Optional<Finding> judge(PreparedProblem exercise, MarkedTableau first) {
        Method required = exercise.problem().settings().strategy().method();
        List<Method> used = methodsOf(first);
        Tableau reference = exercise.solution().steps().get(0).tableau();
        // Where the required method has nothing of its own to do, its tableaux are the plain simplex method's.
        boolean plainWillDo = Moves.negativeRows(reference).isEmpty() && !MoveObjectives.hasBasicArtificial(reference);
        if (required == Method.ANY || used.contains(required) || (plainWillDo && used.contains(Method.SIMPLEX))) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(Code.WRONG_METHOD, Severity.ERROR)
                .inTableau(0)
                .at(first.place())
                .with("required", Codes.of(required))
                .with("used", Codes.of(used.get(0))));
    }

    /** Two rows of estimates serve the big-M and the two-phase method alike. */
    private static List<Method> methodsOf(MarkedTableau first) {
        Tableau tableau = first.truth().orElse(first.own().meant());
        WrittenTableau written = first.written();
        if (MoveObjectives.hasBasicArtificial(tableau) && written.showsPenalty()) {
            if (written.isPhaseOne()) {
                return List.of(Method.TWO_PHASE);
            }
            return written.hasPenaltyRow() ? List.of(Method.BIG_M, Method.TWO_PHASE) : List.of(Method.BIG_M);
        }
        return List.of(Moves.negativeRows(tableau).isEmpty() ? Method.SIMPLEX : Method.DUAL_SIMPLEX);
    }
}
