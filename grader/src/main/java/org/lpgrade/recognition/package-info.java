/** Finds a problem's tableaux and stated answer on a student's sheets. */
@NullMarked
package org.lpgrade.recognition;

import org.jspecify.annotations.NullMarked;
