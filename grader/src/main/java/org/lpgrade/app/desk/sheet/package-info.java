/** A student's file as the desk shows it: sheets as they were made, photos, and the pages of a PDF. */
@NullMarked
package org.lpgrade.app.desk.sheet;

import org.jspecify.annotations.NullMarked;
