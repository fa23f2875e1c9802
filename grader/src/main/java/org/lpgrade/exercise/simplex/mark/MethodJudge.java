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

/** Tells from the first tableau which method a student used, and compares it with the one required. */
final class MethodJudge {
    private MethodJudge() {}

    static Optional<Finding> judge(PreparedProblem prepared, MarkedTableau first) {
        Method required = prepared.problem().settings().strategy().method();
        List<Method> used = methodsOf(first);
        Tableau reference = prepared.solution().steps().get(0).tableau();
        // With no artificial and no negative b to start from, the required method is just the plain simplex method.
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

    /** A tableau with two rows of estimates, or reduced costs (z − c), fits both the big-M and the two-phase method. */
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
