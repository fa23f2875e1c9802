package org.lpgrade.course.intake;

/** The learning management system that a download or a roster came from. */
public enum Lms {
    NONE,
    MOODLE,
    CANVAS
}
