package org.lpgrade.app.desk.sheet;

import org.lpgrade.input.Range;

/**
 * Something that marking says about cells, to be drawn over them.
 *
 * @param label a sign in a frame's corner, such as a tableau's number, or a wrong cell's right value; may be empty
 */
public record Overlay(Range range, Kind kind, String label) {
    /** {@code READ} and {@code DOUBT} frame their range; the others colour its cells. */
    public enum Kind {
        DOUBT,
        READ,
        WRONG,
        CARRIED;

        boolean isFrame() {
            return this == DOUBT || this == READ;
        }
    }
}
