/** Reads .xlsx and .xlsm. */
@NullMarked
package org.lpgrade.input.xlsx;

import org.jspecify.annotations.NullMarked;
