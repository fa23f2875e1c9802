/** What goes back to Moodle and Canvas. */
@NullMarked
package org.lpgrade.course.lms;

import org.jspecify.annotations.NullMarked;
