/** The commands. */
@NullMarked
package org.lpgrade.app.cli;

import org.jspecify.annotations.NullMarked;
