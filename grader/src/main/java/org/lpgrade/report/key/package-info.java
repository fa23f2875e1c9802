/**
 * Answer keys, and the blank workbooks to hand out. A problem is described once, as blocks of text, formulas and grids,
 * and each format only writes those blocks.
 */
@NullMarked
package org.lpgrade.report.key;

import org.jspecify.annotations.NullMarked;
