/** Zipped XML documents, streamed within the limits. */
@NullMarked
package org.lpgrade.input.xml;

import org.jspecify.annotations.NullMarked;
