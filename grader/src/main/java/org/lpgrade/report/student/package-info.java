/** What one student gets back: the page, its PDF, the marked workbook and the self-check. */
@NullMarked
package org.lpgrade.report.student;

import org.jspecify.annotations.NullMarked;
