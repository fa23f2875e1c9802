/** The instructor's own scores. */
@NullMarked
package org.lpgrade.course.overrides;

import org.jspecify.annotations.NullMarked;
