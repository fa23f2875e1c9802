/** Solving by tableaux, in all four methods. */
@NullMarked
package org.lpgrade.exercise.simplex;

import org.jspecify.annotations.NullMarked;
