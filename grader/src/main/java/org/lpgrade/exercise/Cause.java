package org.lpgrade.exercise;

/** A known slip that gives exactly the student's number, or the rule that a line of the dual breaks. */
public enum Cause {
    SIGN,
    NOT_UPDATED,
    /** The rectangle rule, new = old − (a·b)/pivot, with a plus in place of the minus. */
    ADDED,
    /** A cell of the pivot row was not divided by the pivot. */
    NOT_DIVIDED,
    WRONG_ROW,
    WRONG_COLUMN,
    COST_NOT_SUBTRACTED,
    MISCOPIED,
    REFERENCE_SLID,
    TOO_FEW_DECIMALS,
    /** The dual of a maximum is a minimum, and the other way round. */
    DUAL_SENSE,
    /** The dual's objective takes the right-hand sides. */
    DUAL_OBJECTIVE,
    /** A dual constraint takes a column of the matrix. */
    DUAL_COEFFICIENTS,
    /** A dual constraint's right-hand side is a cost. */
    DUAL_RHS,
    /** A non-negative variable gives an inequality, a free one an equation. */
    DUAL_RELATION,
    /** An inequality gives a signed dual variable, an equation a free one. */
    DUAL_SIGN
}
