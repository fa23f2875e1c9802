/** What a cell may mean, and how closely it matches a given number. */
@NullMarked
package org.lpgrade.sheet.number;

import org.jspecify.annotations.NullMarked;
