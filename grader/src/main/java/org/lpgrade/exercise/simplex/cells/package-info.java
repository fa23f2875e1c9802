/** Marks the cells of tableaux, against the true numbers and the student's own. */
@NullMarked
package org.lpgrade.exercise.simplex.cells;

import org.jspecify.annotations.NullMarked;
