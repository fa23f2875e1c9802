/** An assignment as an answer key or a blank workbook. */
@NullMarked
package org.lpgrade.report.key;

import org.jspecify.annotations.NullMarked;
