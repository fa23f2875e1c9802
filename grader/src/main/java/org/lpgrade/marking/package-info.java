/** Turns a student's work into findings and points. {@link org.lpgrade.marking.Grader} is the entry point. */
@NullMarked
package org.lpgrade.marking;

import org.jspecify.annotations.NullMarked;
