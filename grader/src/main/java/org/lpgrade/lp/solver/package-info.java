/** The reference solver: standard form, legal moves, the four methods, duality and sensitivity. */
@NullMarked
package org.lpgrade.lp.solver;

import org.jspecify.annotations.NullMarked;
