/** Reads one table as a tableau: the role of each row and column, and what that reading is worth. */
@NullMarked
package org.lpgrade.exercise.simplex.roles;

import org.jspecify.annotations.NullMarked;
