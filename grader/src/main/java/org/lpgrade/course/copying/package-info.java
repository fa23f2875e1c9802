/** Students who share a file or a wrong value. */
@NullMarked
package org.lpgrade.course.copying;

import org.jspecify.annotations.NullMarked;
