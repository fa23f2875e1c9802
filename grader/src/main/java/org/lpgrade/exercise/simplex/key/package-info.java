/** Worked solutions and blank frames. */
@NullMarked
package org.lpgrade.exercise.simplex.key;

import org.jspecify.annotations.NullMarked;
