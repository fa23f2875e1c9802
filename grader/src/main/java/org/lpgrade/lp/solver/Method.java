package org.lpgrade.lp.solver;

/** A way to solve a problem. {@code ANY} takes simplex when a unit basis exists, else big-M. */
public enum Method {
    ANY,
    SIMPLEX,
    BIG_M,
    TWO_PHASE,
    DUAL_SIMPLEX
}
