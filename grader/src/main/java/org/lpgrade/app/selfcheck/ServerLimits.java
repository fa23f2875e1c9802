package org.lpgrade.app.selfcheck;

import java.time.Duration;

/**
 * How much the server takes on. With these, it needs a heap of 512 MB.
 *
 * @param fileMegabytes the size of one workbook
 * @param checksPerMinute from one address, which may be a whole class
 * @param checksAtOnce further checks wait their turn
 * @param queueTime the longest wait for a turn
 * @param uploadTime for one upload to arrive
 */
public record ServerLimits(
        int fileMegabytes, int checksPerMinute, int checksAtOnce, Duration queueTime, Duration uploadTime) {
    public static ServerLimits of(int fileMegabytes, int checksPerMinute) {
        int checksAtOnce = Math.min(4, Runtime.getRuntime().availableProcessors());
        return new ServerLimits(
                fileMegabytes, checksPerMinute, checksAtOnce, Duration.ofSeconds(30), Duration.ofSeconds(60));
    }

    int fileBytes() {
        return fileMegabytes << 20;
    }
}
