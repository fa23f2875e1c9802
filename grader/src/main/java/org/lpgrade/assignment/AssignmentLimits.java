package org.lpgrade.assignment;

import org.lpgrade.workbook.Limits;

/** The bounds on an assignment file, far above any real one. */
final class AssignmentLimits {
    static final int BYTES = Limits.ASSIGNMENT_BYTES;
    /** Of YAML lists and maps, and of brackets in an expression. */
    static final int DEPTH = Limits.ASSIGNMENT_DEPTH;

    static final int PROBLEMS = 5000;
    static final int VARIABLES = 40;
    static final int CONSTRAINTS = 40;
    /** In a number as typed, and in either part of the fraction that an expression makes of it. */
    static final int DIGITS = 20;

    static final int LINE_LENGTH = 2000;
    static final int ID_LENGTH = 80;

    private AssignmentLimits() {}
}
