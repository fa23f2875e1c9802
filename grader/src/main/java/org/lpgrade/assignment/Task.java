package org.lpgrade.assignment;

/** What the student hands in: a solution, the dual problem, or a solution and the dual point. */
public enum Task {
    SOLVE(true, false),
    DUAL(false, true),
    SOLVE_WITH_DUAL(true, true);

    private final boolean takesMethod;
    private final boolean involvesDual;

    Task(boolean takesMethod, boolean involvesDual) {
        this.takesMethod = takesMethod;
        this.involvesDual = involvesDual;
    }

    /** Whether a method and a pivot rule can be required. */
    public boolean takesMethod() {
        return takesMethod;
    }

    public boolean involvesDual() {
        return involvesDual;
    }
}
