/** Finds a written dual problem on a sheet. */
@NullMarked
package org.lpgrade.exercise.writtendual.read;

import org.jspecify.annotations.NullMarked;
