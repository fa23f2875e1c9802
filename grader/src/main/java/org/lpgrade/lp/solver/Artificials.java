package org.lpgrade.lp.solver;

/** Which rows get an artificial variable in the big-M and two-phase methods. */
public enum Artificials {
    AS_NEEDED,
    EVERY_ROW
}
