/** The instructor's desk: grading in a browser, on their own machine. */
@NullMarked
package org.lpgrade.app.desk;

import org.jspecify.annotations.NullMarked;
