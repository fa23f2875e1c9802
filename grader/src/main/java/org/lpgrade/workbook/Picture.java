package org.lpgrade.workbook;

import org.jspecify.annotations.Nullable;

/** @param corner the cell under its top left corner; null where the file does not tell */
public record Picture(@Nullable Address corner) {
    static final Picture SOMEWHERE = new Picture(null);
}
