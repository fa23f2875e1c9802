/** Marks an attempt: its method, its moves, its stop and its answer. */
@NullMarked
package org.lpgrade.exercise.simplex.mark;

import org.jspecify.annotations.NullMarked;
