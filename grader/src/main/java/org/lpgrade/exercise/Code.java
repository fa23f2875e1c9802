package org.lpgrade.exercise;

/** What a finding is about. Each comment lists the {@link Finding#facts} that the finding carries. */
public enum Code {
    /** The cell is slightly off, and only because earlier values were rounded. */
    ROUNDED,
    /** The cell is wrong, but follows rightly from the student's own earlier numbers. */
    CARRIED,
    /**
     * Facts: {@code working}, the right computation in the student's numbers. It is named {@code workingAfterSlip}
     * where an earlier slip keeps it from giving the true value.
     */
    WRONG_CELL,
    BLANK_CELL,
    /** Facts: {@code factor}. */
    SCALED_ROW,
    DATE_AS_FRACTION,
    WRONG_LABEL,
    WRONG_RATIO,
    /** The work that was marked is on a hidden sheet. */
    HIDDEN_SHEET,
    /**
     * Facts: {@code entering}, {@code estimate} (its reduced cost, z − c), {@code legal} (the variables that could
     * enter; may be empty).
     */
    ENTERING_NOT_IMPROVING,
    /** Facts: {@code entering}, {@code leaving}, {@code ratios}, {@code legal} (the variables that could leave). */
    LEAVING_NOT_MINIMUM_RATIO,
    /** The dual simplex's wrong row. Facts: {@code leaving}, {@code legal}. */
    LEAVING_NOT_NEGATIVE,
    /** The dual simplex's wrong column. Facts: {@code entering}, {@code leaving}, {@code ratios}, {@code legal}. */
    ENTERING_NOT_MINIMUM_RATIO,
    /** Facts: {@code rule}, {@code entering}, {@code legal}. */
    PIVOT_RULE,
    /** Facts: {@code required}, {@code used}. */
    WRONG_METHOD,
    /** Replaces the code of a mistake in a self-check that tells only where the mistake is. */
    WRONG_STEP,
    STOPPED_EARLY,
    CYCLING,
    /** Facts: {@code what}: a variable's name, {@code objective}, {@code status} (values are status codes) or {@code y}. */
    WRONG_ANSWER,
    /** An answer with no tableaux behind it. */
    NO_TABLEAUX,
    /** The task asks for the dual point and none is given. */
    NO_DUAL_POINT,
    /** The written dual lacks its objective, a constraint or a sign condition. */
    MISSING_LINE,
    /**
     * Review: the workbook holds tableaux that fit no problem. Facts, where known: {@code solves}, the problem that
     * they do solve; {@code nearest}, the id of the assigned one; {@code differences}, as {@code b₂ 18 8;c₁ 3 2} (name,
     * solved value, assigned value); {@code earns} and {@code points}, the score and the maximum if it had been
     * assigned.
     */
    UNMATCHED_WORK,
    /** Review: the problem's numbers are there, as a table or a Solver model, but no steps. */
    MODEL_ONLY,
    /** Review: a sheet holds pictures, which may be the work. */
    PICTURES,
    /** Review: a tableau here could not be read with confidence. Facts, where it has two readings: {@code score}, {@code other}. */
    UNSURE_READING,
    /** Review: numbers here may be a stated answer, but we cannot tell whether they are, or to what. */
    UNSURE_ANSWER,
    SEARCH_LIMIT,
    /** Review: more than one variable changes between two tableaux. */
    STEPS_SKIPPED,
    /** Review: another of the student's files could not be read, and may be the work. Facts: {@code file}. */
    UNREAD_FILE,
    /** Review: the work is on someone else's variant. Facts: {@code assigned}, {@code solved}. */
    OTHER_VARIANT,
    /** Review: marking failed through our own fault. Facts: {@code detail}. */
    INTERNAL_ERROR
}
