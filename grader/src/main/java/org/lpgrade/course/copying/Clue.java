package org.lpgrade.course.copying;

/**
 * Something that a student's work is unlikely to share with other work by chance.
 *
 * @param problem with a wrong value; otherwise empty, as is {@code expected}
 * @param found the wrong value, or a file's digest
 */
public record Clue(Kind kind, String problem, String expected, String found) {
    /** From the strongest to the weakest. */
    public enum Kind {
        /** The answer key's own sentences. */
        KEY,
        /** A file's bytes. */
        FILE,
        /** One wrong value in place of one right value. */
        VALUE
    }

    public boolean isFile() {
        return kind == Kind.FILE;
    }
}
