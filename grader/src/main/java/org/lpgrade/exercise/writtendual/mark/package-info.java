/** Holds a written dual against the right one. */
@NullMarked
package org.lpgrade.exercise.writtendual.mark;

import org.jspecify.annotations.NullMarked;
