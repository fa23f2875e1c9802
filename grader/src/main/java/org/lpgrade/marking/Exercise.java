package org.lpgrade.marking;

import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.simplex.read.SoughtProblem;
import org.lpgrade.solver.Solution;

/** A problem, with what is worked out once for a whole class. Safe to share between threads. */
final class Exercise {
    private final Problem problem;
    private final SoughtProblem target;
    private volatile @Nullable Solution solution;

    Exercise(Problem problem) {
        this.problem = problem;
        this.target = new SoughtProblem(problem.program());
    }

    Problem problem() {
        return problem;
    }

    SoughtProblem target() {
        return target;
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
