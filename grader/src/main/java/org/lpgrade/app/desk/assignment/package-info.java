/** The desk's screens for choosing, typing and handing out an assignment. */
@NullMarked
package org.lpgrade.app.desk.assignment;

import org.jspecify.annotations.NullMarked;
