package org.lpgrade.lp.solver;

import java.util.List;
import java.util.Optional;
import org.lpgrade.math.Rational;

/** A result with its own exact proof. Points have a value for each of the problem's own variables. */
public sealed interface Outcome {
    Status status();

    /**
     * An optimum, proved by a dual point.
     *
     * @param objective with the problem's constant
     * @param y one value for each constraint as written, with b·y plus the constant equal to the objective
     * @param other a second optimal point, unless x is the only one
     */
    record Optimal(Rational objective, List<Rational> x, List<Rational> y, Optional<List<Rational>> other)
            implements Outcome {
        public boolean unique() {
            return other.isEmpty();
        }

        @Override
        public Status status() {
            return Status.OPTIMAL;
        }
    }

    /**
     * Every point x + t·ray with t ≥ 0 is feasible, and the objective improves with t.
     *
     * @param column the improving column of the last tableau that has no positive entry
     */
    record Unbounded(List<Rational> x, List<Rational> ray, int column) implements Outcome {
        @Override
        public Status status() {
            return Status.UNBOUNDED;
        }
    }

    /**
     * The constraints, added up with these multipliers, say that a sum of non-negative terms is negative.
     *
     * @param row the row of the last tableau that shows it: an artificial stays positive, or b cannot rise to zero
     */
    record Infeasible(List<Rational> multipliers, int row) implements Outcome {
        @Override
        public Status status() {
            return Status.INFEASIBLE;
        }
    }
}
