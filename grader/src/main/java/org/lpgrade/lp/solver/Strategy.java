package org.lpgrade.lp.solver;

/** The choices that fix one path to the solution. */
public record Strategy(Method method, PivotRule rule, Artificials artificials) {
    public static final Strategy DEFAULT = new Strategy(Method.ANY, PivotRule.DANTZIG, Artificials.AS_NEEDED);
}
