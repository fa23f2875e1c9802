package org.lpgrade.assignment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.math.Rational;

/** A problem's {@code answer}; any part may be left out. */
public record ExpectedAnswer(
        @Nullable Status status,
        @Nullable Rational objective,
        @Nullable List<Rational> x) {

    public static ExpectedAnswer of(Outcome outcome) {
        return outcome instanceof Outcome.Optimal optimum
                ? new ExpectedAnswer(null, optimum.objective(), optimum.x())
                : new ExpectedAnswer(outcome.status(), null, null);
    }

    /** Where this answer differs from the truth, a sentence each. Any optimal point is a right x. */
    public List<String> disagreements(LinearProgram program, Outcome outcome) {
        String truth = "the problem is " + Codes.of(outcome.status());
        if (status != null && status != outcome.status()) {
            return List.of("the answer says " + Codes.of(status) + ", but "
                    + (outcome instanceof Outcome.Optimal optimum ? "the optimum is " + optimum.objective() : truth));
        }
        if (!(outcome instanceof Outcome.Optimal optimum)) {
            return objective == null && x == null ? List.of() : List.of("the answer gives an optimum, but " + truth);
        }
        List<String> found = new ArrayList<>();
        if (objective != null && !objective.equals(optimum.objective())) {
            found.add("the answer's objective is " + objective + ", but the optimum is " + optimum.objective());
        }
        if (x != null && !(program.isFeasible(x) && program.objectiveAt(x).equals(optimum.objective()))) {
            found.add("the answer's x = " + x + " is not " + (program.isFeasible(x) ? "optimal" : "feasible")
                    + "; an optimal point is " + optimum.x());
        }
        return found;
    }
}
