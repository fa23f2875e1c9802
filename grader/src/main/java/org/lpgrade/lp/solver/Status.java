package org.lpgrade.lp.solver;

/** The three ways a problem can end. */
public enum Status {
    OPTIMAL,
    UNBOUNDED,
    INFEASIBLE
}
