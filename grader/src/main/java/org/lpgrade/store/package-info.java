/** The output folder: hand-ins, results, and publishing them whole. */
@NullMarked
package org.lpgrade.store;

import org.jspecify.annotations.NullMarked;
