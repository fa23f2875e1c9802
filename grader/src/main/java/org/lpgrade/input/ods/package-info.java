/** Reads OpenDocument spreadsheets. */
@NullMarked
package org.lpgrade.input.ods;

import org.jspecify.annotations.NullMarked;
