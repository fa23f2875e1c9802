/** The tables that a sheet shows, and the words that head them. */
@NullMarked
package org.lpgrade.sheet.table;

import org.jspecify.annotations.NullMarked;
