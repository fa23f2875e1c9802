/** Zipped XML documents, streamed within the limits. */
@NullMarked
package org.lpgrade.render.annotate;

import org.jspecify.annotations.NullMarked;
