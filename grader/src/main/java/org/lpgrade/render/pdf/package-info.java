/** Prints our pages as PDF. */
@NullMarked
package org.lpgrade.render.pdf;

import org.jspecify.annotations.NullMarked;
