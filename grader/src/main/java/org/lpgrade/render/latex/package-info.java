/** Writes a document as LaTeX. */
@NullMarked
package org.lpgrade.render.latex;

import org.jspecify.annotations.NullMarked;
