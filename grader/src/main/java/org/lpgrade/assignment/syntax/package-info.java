/** Mathematics as instructors and students type it, such as {@code 2x1 + x2 <= 8}. */
@NullMarked
package org.lpgrade.assignment.syntax;

import org.jspecify.annotations.NullMarked;
