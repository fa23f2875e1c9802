/** Small helpers that know nothing of linear programming. */
@NullMarked
package org.lpgrade.common;

import org.jspecify.annotations.NullMarked;
