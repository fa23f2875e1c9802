package org.lpgrade.lp;

/** Which way the objective goes. */
public enum Sense {
    MAXIMIZE,
    MINIMIZE;

    /** 1 for a maximum and -1 for a minimum. */
    public int sign() {
        return this == MAXIMIZE ? 1 : -1;
    }

    public Sense opposite() {
        return this == MAXIMIZE ? MINIMIZE : MAXIMIZE;
    }
}
