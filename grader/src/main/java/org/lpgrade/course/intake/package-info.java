/** A download's files: unpacking them, and telling whose they are. */
@NullMarked
package org.lpgrade.course.intake;

import org.jspecify.annotations.NullMarked;
