package org.lpgrade.input;

import org.jspecify.annotations.Nullable;

/**
 * A cell that is not empty.
 *
 * @param formula in A1 notation without the equals sign, where the cell has one and the format tells it
 */
public record Cell(
        Address address, Content content, @Nullable String formula) {}
