package org.lpgrade.input;

import java.time.Duration;
import java.util.Map;

/** The time allowed for one workbook. Long loops call {@link #check}, so that no file can hold up a batch. */
public final class Deadline {
    private final Duration allowed;
    private final long start = System.nanoTime();

    public Deadline(Duration allowed) {
        this.allowed = allowed;
    }

    /** Throws {@link UnreadableException} once the time is up. */
    public void check() {
        if (System.nanoTime() - start > allowed.toNanos()) {
            throw new UnreadableException(
                    new Trouble("too-slow", Map.of("seconds", String.valueOf(allowed.toSeconds()))));
        }
    }
}
