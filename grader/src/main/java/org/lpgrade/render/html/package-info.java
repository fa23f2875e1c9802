/** Fills the FreeMarker templates. */
@NullMarked
package org.lpgrade.render.html;

import org.jspecify.annotations.NullMarked;
