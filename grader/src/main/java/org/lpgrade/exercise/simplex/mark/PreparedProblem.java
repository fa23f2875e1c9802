package org.lpgrade.exercise.simplex.mark;

import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Precision;
import org.lpgrade.exercise.simplex.roles.SoughtProblem;
import org.lpgrade.lp.solver.Solution;

/** A problem, with what is worked out once for a whole class. Safe to share between threads. */
final class PreparedProblem {
    private final Problem problem;
    private final SoughtProblem sought;
    private volatile @Nullable Solution solution;

    PreparedProblem(Problem problem) {
        this.problem = problem;
        this.sought = new SoughtProblem(problem.program(), problem.variant());
    }

    Problem problem() {
        return problem;
    }

    SoughtProblem sought() {
        return sought;
    }

    Precision precision() {
        return new Precision(problem.settings().decimals());
    }

    /** Solved when first needed: a self-check needs only one variant's. */
    Solution solution() {
        Solution known = solution;
        if (known == null) {
            known = problem.solve();
            solution = known;
        }
        return known;
    }
}
