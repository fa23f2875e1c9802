package org.lpgrade.exercise.simplex.roles;

import org.lpgrade.input.Limits;

/**
 * The work that may be spent on reading one problem. It counts cells and not seconds, so that a mark never depends on
 * the machine. Once it is spent the search keeps what it has, and the problem goes to review unless that is all right.
 */
public final class Effort {
    private long spent;
    private boolean refused;

    public void spend(int cells) {
        spent += cells;
    }

    public boolean allowsNextTableau() {
        return allows(Limits.SEARCH);
    }

    /** A large sheet of other numbers must leave something for following the first tableaux that were found. */
    public boolean allowsFirstTableau() {
        return allows(Limits.SEARCH / 2);
    }

    /** Whether something was left untried. */
    public boolean fellShort() {
        return refused;
    }

    private boolean allows(int limit) {
        refused |= spent > limit;
        return spent <= limit;
    }
}
