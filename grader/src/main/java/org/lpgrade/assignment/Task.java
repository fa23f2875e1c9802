package org.lpgrade.assignment;

/** What the student hands in: a solution, the dual problem, or a solution and the dual point. */
public enum Task {
    SOLVE,
    DUAL,
    SOLVE_WITH_DUAL
}
