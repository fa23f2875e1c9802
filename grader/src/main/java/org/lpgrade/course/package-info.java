/** A class of people and their files. */
@NullMarked
package org.lpgrade.course;

import org.jspecify.annotations.NullMarked;
