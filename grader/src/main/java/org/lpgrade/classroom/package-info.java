/** A whole class: folders and LMS archives, the roster, overrides and the search for copying. */
@NullMarked
package org.lpgrade.classroom;

import org.jspecify.annotations.NullMarked;
