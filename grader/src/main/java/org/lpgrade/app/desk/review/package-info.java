/** The desk's review screen. */
@NullMarked
package org.lpgrade.app.desk.review;

import org.jspecify.annotations.NullMarked;
