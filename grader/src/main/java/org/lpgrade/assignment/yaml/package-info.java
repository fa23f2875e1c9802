/** An assignment's file, in both directions. */
@NullMarked
package org.lpgrade.assignment.yaml;

import org.jspecify.annotations.NullMarked;
