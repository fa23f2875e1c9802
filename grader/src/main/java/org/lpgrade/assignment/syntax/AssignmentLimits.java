package org.lpgrade.assignment.syntax;

import org.lpgrade.input.Limits;

/** The bounds on an assignment file, far above any real one. */
public final class AssignmentLimits {
    public static final int BYTES = Limits.ASSIGNMENT_BYTES;
    /** Of YAML lists and maps, and of brackets in an expression. */
    public static final int DEPTH = Limits.ASSIGNMENT_DEPTH;

    public static final int PROBLEMS = 5000;
    public static final int VARIABLES = 40;
    public static final int CONSTRAINTS = 40;
    /** In a number as typed, and in either part of the fraction that an expression makes of it. */
    static final int DIGITS = 20;

    static final int LINE_LENGTH = 2000;
    public static final int ID_LENGTH = 80;
    public static final int STORY_LENGTH = 10_000;

    private AssignmentLimits() {}
}
