/** A key or a blank workbook as paragraphs and tables, in no particular format. */
@NullMarked
package org.lpgrade.render.document;

import org.jspecify.annotations.NullMarked;
