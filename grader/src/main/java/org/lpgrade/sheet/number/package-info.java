/** What a cell may mean, and how like a number it is. */
@NullMarked
package org.lpgrade.sheet.number;

import org.jspecify.annotations.NullMarked;
