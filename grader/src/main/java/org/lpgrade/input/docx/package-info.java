/** Zipped XML documents, streamed within the limits. */
@NullMarked
package org.lpgrade.input.docx;

import org.jspecify.annotations.NullMarked;
