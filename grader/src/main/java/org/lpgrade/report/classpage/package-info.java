/** The instructor's page on a class. */
@NullMarked
package org.lpgrade.report.classpage;

import org.jspecify.annotations.NullMarked;
