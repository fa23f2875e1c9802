/** The output folder of a class: {@link org.lpgrade.report.gradebook.GradingRun} fills it. */
@NullMarked
package org.lpgrade.report.gradebook;

import org.jspecify.annotations.NullMarked;
