package org.lpgrade.batch;

import java.nio.file.FileSystemException;
import java.util.concurrent.atomic.AtomicInteger;
import org.lpgrade.grading.Grader;
import org.lpgrade.store.StagedOutput;

/** What may stop a run while it publishes. */
final class Interruptions {
    /** Like a killed process, it gets past every attempt to recover. */
    private static final class Killed extends Error {}

    private Interruptions() {}

    /** As on Windows, where a file that Excel has open can be neither renamed nor replaced. */
    static StagedOutput.Renamer withOpen(String... files) {
        return (from, to) -> {
            for (String file : files) {
                if (from.endsWith(file) || to.endsWith(file)) {
                    throw new FileSystemException(file, null, "it is being used by another process");
                }
            }
            StagedOutput.Renamer.ATOMIC.rename(from, to);
        };
    }

    /** Runs until this rename, counted from 1. False if the run needed fewer, and so finished. */
    static boolean killedAt(int rename, GradingRun.Options options) {
        AtomicInteger renames = new AtomicInteger();
        try {
            GradingRun.run(options, (done, total) -> {}, new Grader(options.assignment())::grade, (from, to) -> {
                if (renames.incrementAndGet() >= rename) {
                    throw new Killed();
                }
                StagedOutput.Renamer.ATOMIC.rename(from, to);
            });
            return false;
        } catch (Killed killed) {
            return true;
        }
    }
}
