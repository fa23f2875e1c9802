package org.lpgrade.render.annotate;

import org.jspecify.annotations.Nullable;

/**
 * What one table cell or paragraph of a document gains.
 *
 * @param element which element of the document's XML it is, counted from 0
 * @param colour six hexadecimal digits; null to leave its background
 * @param comment empty for none
 */
public record Annotation(int element, @Nullable String colour, String comment) {
    static final String AUTHOR = "lpgrade";
}
