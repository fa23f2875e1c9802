package org.lpgrade.assignment;

/** How much a student sees before the deadline, from least to most. */
public enum SelfCheck {
    VERDICT,
    LOCATE,
    HINT,
    FULL;

    public boolean showsScores() {
        return this != VERDICT;
    }
}
