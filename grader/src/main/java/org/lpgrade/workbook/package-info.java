/** A spreadsheet file of any format, as sparse sheets of cells. */
@NullMarked
package org.lpgrade.workbook;

import org.jspecify.annotations.NullMarked;
