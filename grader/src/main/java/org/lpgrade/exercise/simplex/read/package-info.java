/** Joins tables into paths, and chooses the best paths for a whole workbook. */
@NullMarked
package org.lpgrade.exercise.simplex.read;

import org.jspecify.annotations.NullMarked;
