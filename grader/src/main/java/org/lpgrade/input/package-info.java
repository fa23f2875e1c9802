/** Sheets of cells, whatever file they come from, and the limits on reading one. */
@NullMarked
package org.lpgrade.input;

import org.jspecify.annotations.NullMarked;
