/** Linear programs and simplex tableaux. */
@NullMarked
package org.lpgrade.lp;

import org.jspecify.annotations.NullMarked;
