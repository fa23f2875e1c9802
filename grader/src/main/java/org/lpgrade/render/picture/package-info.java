/** Draws a problem in two variables. */
@NullMarked
package org.lpgrade.render.picture;

import org.jspecify.annotations.NullMarked;
