/** What the desk keeps in an assignment's folder, and the runs that bring it up to date. Nothing here knows HTTP. */
@NullMarked
package org.lpgrade.app.desk.folder;

import org.jspecify.annotations.NullMarked;
