/** Tells a file's format by its content, and reads it as sheets or says why it cannot. */
@NullMarked
package org.lpgrade.input.file;

import org.jspecify.annotations.NullMarked;
