package org.lpgrade.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Message;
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
    public List<Message> disagreements(LinearProgram program, Outcome outcome) {
        Message truth = outcome instanceof Outcome.Optimal best
                ? Message.mistake("truth.optimal", Map.of("objective", best.objective()))
                : Message.mistake("truth." + Codes.of(outcome.status()));
        if (status != null && status != outcome.status()) {
            return List.of(Message.mistake("answer.status", Map.of("stated", Codes.of(status), "truth", truth)));
        }
        if (!(outcome instanceof Outcome.Optimal optimum)) {
            return objective == null && x == null
                    ? List.of()
                    : List.of(Message.mistake("answer.optimum", Map.of("truth", truth)));
        }
        List<Message> found = new ArrayList<>();
        if (objective != null && !objective.equals(optimum.objective())) {
            found.add(Message.mistake("answer.objective", Map.of("stated", objective, "truth", truth)));
        }
        if (x != null && !(program.isFeasible(x) && program.objectiveAt(x).equals(optimum.objective()))) {
            found.add(Message.mistake(
                    program.isFeasible(x) ? "answer.not-optimal" : "answer.not-feasible",
                    Map.of("stated", x, "point", optimum.x())));
        }
        return found;
    }
}
