/** Zipped XML documents, streamed within the limits. */
@NullMarked
package org.lpgrade.input.document;

import org.jspecify.annotations.NullMarked;
