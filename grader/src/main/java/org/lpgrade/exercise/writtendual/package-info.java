/** Writing the dual problem. */
@NullMarked
package org.lpgrade.exercise.writtendual;

import org.jspecify.annotations.NullMarked;
