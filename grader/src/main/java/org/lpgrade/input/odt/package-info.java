/** Zipped XML documents, streamed within the limits. */
@NullMarked
package org.lpgrade.input.odt;

import org.jspecify.annotations.NullMarked;
