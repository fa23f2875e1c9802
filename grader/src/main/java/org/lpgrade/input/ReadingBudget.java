package org.lpgrade.input;

import java.util.Map;

/** What one workbook has used of its {@link Limits}. Whatever reads or keeps something counts it here first. */
public final class ReadingBudget {
    /** Parsing and starting a formula takes about as long as reading this many cells. */
    private static final int STEPS_A_FORMULA = 50;

    /**
     * Roughly how long {@link Limits#STEPS} take on a slow machine. No clock is read: this only fills the placeholder
     * {@code seconds}, which an instructor's own wording may use.
     */
    public static final int SECONDS = 20;

    /** A string takes about this much room before its first character. */
    private static final int STRING_OVERHEAD = 10;

    private int steps;
    private int sheets;
    private int cells;
    private long characters;
    private long unpacked;

    /** One small piece of work: a tag that is parsed, or a cell that a formula reads. */
    public void step() {
        if (++steps > Limits.STEPS) {
            throw new UnreadableException(new Trouble("too-slow", Map.of("seconds", String.valueOf(SECONDS))));
        }
    }

    public void formula() {
        steps += STEPS_A_FORMULA;
        step();
    }

    void sheet() {
        if (++sheets > Limits.PARTS) {
            throw Limits.exceeded("too-many-parts", Limits.PARTS);
        }
    }

    void cell() {
        step();
        if (++cells > Limits.CELLS) {
            throw Limits.exceeded("too-many-cells", Limits.CELLS);
        }
    }

    /** Counts the text and gives it back. */
    public String keep(String text) {
        characters += text.length() + STRING_OVERHEAD;
        if (characters > Limits.CHARACTERS) {
            throw Limits.exceeded("too-much-text", Limits.CHARACTERS);
        }
        return text;
    }

    public void unpacked(int bytes) {
        unpacked += bytes;
        Limits.checkUnpackedSize(unpacked);
    }
}
