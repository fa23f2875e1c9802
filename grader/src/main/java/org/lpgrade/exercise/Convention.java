package org.lpgrade.exercise;

/** Something inferred about how a student lays tableaux out. */
public enum Convention {
    RHS_LEFT,
    RHS_RIGHT,
    /** The estimates, or reduced costs (z − c), stand above the constraint rows. */
    ESTIMATES_ABOVE,
    ESTIMATES_BELOW,
    Z_MINUS_C,
    C_MINUS_Z,
    /** A row of z_j stands beside the estimates. */
    Z_ROW,
    /** The multiple of M, or phase 1's objective, has a row of its own beside the real one. */
    TWO_ESTIMATE_ROWS,
    M_AS_TEXT,
    M_AS_NUMBER,
    TWO_PHASES,
    /** The basic variables have no columns. */
    CONDENSED,
    ROWS_REORDERED,
    COLUMNS_REORDERED,
    ROWS_NEGATED,
    ROWS_SCALED,
    EMPTY_AS_ZERO,
    DATES_AS_FRACTIONS,
    /** Of neighbouring tables with the same basis, only one was marked. */
    COPIES_SKIPPED,
    BEST_OF_ATTEMPTS
}
