package org.lpgrade.lp;

/** How a constraint's left side compares with its right side. */
public enum Relation {
    AT_MOST("<=", 1),
    EQUAL("=", 0),
    AT_LEAST(">=", -1);

    private final String symbol;
    private final int slack;

    Relation(String symbol, int slack) {
        this.symbol = symbol;
        this.slack = slack;
    }

    public String symbol() {
        return symbol;
    }

    /** The coefficient of the slack variable that makes this an equation; 0 when it is one. */
    public int slack() {
        return slack;
    }

    /** The relation after both sides are multiplied by -1. */
    public Relation reversed() {
        return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
    }
}
