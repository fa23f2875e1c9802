/** An assignment: its problems and their settings. */
@NullMarked
package org.lpgrade.assignment;

import org.jspecify.annotations.NullMarked;
