/** Exact numbers, linear programs and tableaux. */
@NullMarked
package org.lpgrade.model;

import org.jspecify.annotations.NullMarked;
