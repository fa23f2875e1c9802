/** The people of a class, and which hand-in is whose. */
@NullMarked
package org.lpgrade.course.roster;

import org.jspecify.annotations.NullMarked;
