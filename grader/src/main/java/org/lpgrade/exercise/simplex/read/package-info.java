/** Finds each problem's tableaux among a workbook's tables. {@code WorkbookReader} is the entry point. */
@NullMarked
package org.lpgrade.exercise.simplex.read;

import org.jspecify.annotations.NullMarked;
