package org.lpgrade.input;

/** What one workbook has used of its {@link Limits}. Whatever reads or keeps something counts it here first. */
public final class ReadingBudget {
    private static final int STEPS_BETWEEN_CLOCK_READINGS = 1024;

    /** A string takes about this much room before its first character. */
    private static final int STRING_OVERHEAD = 10;

    private final Deadline deadline;
    private int steps;
    private int sheets;
    private int cells;
    private long characters;
    private long unpacked;

    public ReadingBudget(Deadline deadline) {
        this.deadline = deadline;
    }

    /** One small piece of work, too small to read the clock for. */
    public void step() {
        if (steps++ % STEPS_BETWEEN_CLOCK_READINGS == 0) {
            deadline.check();
        }
    }

    public void checkTime() {
        deadline.check();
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
        deadline.check();
        unpacked += bytes;
        Limits.checkUnpackedSize(unpacked);
    }
}
