package org.lpgrade.exercise.simplex.infer;

import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.sheet.Line;

/**
 * A problem whose first tableau an outline may be.
 *
 * @param costLine the line that its costs were taken from; null when they were worked out from several
 * @param oddities how many things speak against it before it is tried
 */
public record ProgramGuess(
        Outline outline, LinearProgram program, @Nullable Line costLine, int oddities) {}
