/** What a student gets back: a page, their workbook marked, text and JSON. */
@NullMarked
package org.lpgrade.report.student;

import org.jspecify.annotations.NullMarked;
