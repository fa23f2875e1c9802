/** Writes a document as a workbook. */
@NullMarked
package org.lpgrade.render.xlsx;

import org.jspecify.annotations.NullMarked;
