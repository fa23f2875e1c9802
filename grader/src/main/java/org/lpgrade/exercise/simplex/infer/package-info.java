/** Guesses at the problem that a table poses, were it a first tableau. The reader then tries each guess. */
@NullMarked
package org.lpgrade.exercise.simplex.infer;

import org.jspecify.annotations.NullMarked;
