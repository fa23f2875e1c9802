/** Reads text in any usual encoding, and tables in it. */
@NullMarked
package org.lpgrade.input.csv;

import org.jspecify.annotations.NullMarked;
