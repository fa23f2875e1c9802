/** A sheet as lines of entries, and places on it. Nothing here knows the problem. */
@NullMarked
package org.lpgrade.sheet;

import org.jspecify.annotations.NullMarked;
