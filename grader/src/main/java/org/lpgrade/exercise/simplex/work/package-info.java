/** A student's tableaux as they were read: what the reader gives and the marker takes. */
@NullMarked
package org.lpgrade.exercise.simplex.work;

import org.jspecify.annotations.NullMarked;
