package org.lpgrade.course.roster;

/** Why a hand-in was paired with no one on the roster. */
public enum Mismatch {
    /** Canvas hid the student's id. */
    ANONYMOUS,
    /** The LMS's number is not on the roster. */
    UNKNOWN_NUMBER,
    /** The roster has the LMS's number beside another name. */
    OTHER_NAME,
    /** The worksheet is of teams, and has none of this name. */
    UNKNOWN_TEAM,
    /** The name of the file fits no one. */
    UNKNOWN_NAME,
    /** It fits several people or teams. */
    SEVERAL_AUTHORS,
    /** It fits just one, but so does other work. */
    SEVERAL_HAND_INS
}
