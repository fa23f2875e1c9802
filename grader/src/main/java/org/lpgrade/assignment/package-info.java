/** Assignments: their YAML format and their variants. */
@NullMarked
package org.lpgrade.assignment;

import org.jspecify.annotations.NullMarked;
