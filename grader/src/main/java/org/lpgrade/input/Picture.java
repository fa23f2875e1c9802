package org.lpgrade.input;

import org.jspecify.annotations.Nullable;

/**
 * A picture on a sheet.
 *
 * @param corner the cell under its top left corner; null where the file does not tell
 */
public record Picture(@Nullable Address corner) {
    public static final Picture SOMEWHERE = new Picture(null);

    /** Stands for a picture in a document's text: Unicode's object replacement character. */
    public static final char IN_TEXT = '\uFFFC';

    public Address cornerOrFirstCell() {
        return corner == null ? new Address(0, 0) : corner;
    }
}
