/** The marks of a class as a table. */
@NullMarked
package org.lpgrade.course.gradebook;

import org.jspecify.annotations.NullMarked;
