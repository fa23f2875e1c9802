/** Makes variants of a problem that are as hard as the original. */
@NullMarked
package org.lpgrade.assignment.variants;

import org.jspecify.annotations.NullMarked;
