/** Reads Excel 97 workbooks. */
@NullMarked
package org.lpgrade.input.xls;

import org.jspecify.annotations.NullMarked;
