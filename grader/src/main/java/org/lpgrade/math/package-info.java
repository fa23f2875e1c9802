/** Exact numbers: fractions, and a + bM. */
@NullMarked
package org.lpgrade.math;

import org.jspecify.annotations.NullMarked;
