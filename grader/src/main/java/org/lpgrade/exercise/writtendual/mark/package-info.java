/** Compares a written dual with the right one. */
@NullMarked
package org.lpgrade.exercise.writtendual.mark;

import org.jspecify.annotations.NullMarked;
