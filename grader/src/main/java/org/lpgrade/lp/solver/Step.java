package org.lpgrade.lp.solver;

import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;

/**
 * A tableau on the way to the solution, and the move made from it.
 *
 * @param pivot null in the last tableau of the solution and of phase 1
 * @param phaseOne whether the tableau's objective is the sum of the artificial variables
 */
public record Step(Tableau tableau, @Nullable Pivot pivot, Reason reason, boolean phaseOne) {
    /** Why this pivot, or why none. */
    public enum Reason {
        DANTZIG,
        BLAND,
        /** This basis has been seen before, so Bland's rule takes over from here. */
        CYCLE_BROKEN,
        /** After phase 1, an artificial at zero level is pivoted out. */
        ZERO_ARTIFICIAL,
        END_OF_PHASE_ONE,
        END
    }
}
