/** The autograder for Gradescope: its zip, and the results that it writes there. */
@NullMarked
package org.lpgrade.report.gradescope;

import org.jspecify.annotations.NullMarked;
