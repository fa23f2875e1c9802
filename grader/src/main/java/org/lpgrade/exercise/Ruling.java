package org.lpgrade.exercise;

import org.lpgrade.math.Rational;

/**
 * Marks a score as the instructor's override.
 *
 * @param computedScore the score that marking gave, which the instructor's replaces
 * @param comment for the student; any text, and may be empty
 */
public record Ruling(Rational computedScore, String comment) {}
