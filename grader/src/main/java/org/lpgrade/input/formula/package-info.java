/** Calculates the formulas whose results a file does not store. */
@NullMarked
package org.lpgrade.input.formula;

import org.jspecify.annotations.NullMarked;
