/** Wording in each language, and the typesetting of mathematics that all formats share. */
@NullMarked
package org.lpgrade.render;

import org.jspecify.annotations.NullMarked;
