package org.lpgrade.assignment;

import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Solver;

/**
 * One problem of an assignment, with the defaults applied.
 *
 * @param variant null when the problem is for everyone
 * @param note for the instructor, such as where we differ from the printed page; never shown to students
 * @param answer what the instructor expects, for {@code validate}; marking uses the solver alone
 */
public record Problem(
        String id,
        LinearProgram program,
        Task task,
        Settings settings,
        @Nullable Integer variant,
        @Nullable String source,
        @Nullable String note,
        @Nullable ExpectedAnswer answer) {

    public Solution solve() {
        return Solver.solve(program, settings.strategy());
    }
}
