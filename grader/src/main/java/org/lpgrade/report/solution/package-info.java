/** Reference solutions for a terminal or a program. */
@NullMarked
package org.lpgrade.report.solution;

import org.jspecify.annotations.NullMarked;
