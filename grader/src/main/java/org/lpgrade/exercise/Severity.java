package org.lpgrade.exercise;

/** Only an {@code ERROR} costs marks. {@code REVIEW} hands the problem to a person. */
public enum Severity {
    NOTE,
    CARRIED,
    ERROR,
    REVIEW
}
