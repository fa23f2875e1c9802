/** A run over a class. */
@NullMarked
package org.lpgrade.batch;

import org.jspecify.annotations.NullMarked;
