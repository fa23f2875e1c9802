package org.lpgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/**
 * Waits for a file to be saved. It polls: a spreadsheet saves by writing another file and renaming it, and network
 * drives send no events at all.
 */
final class SaveWatcher {
    private static final int POLL_MILLISECONDS = 250;

    private final Path file;
    private Optional<String> seen;

    SaveWatcher(Path file) {
        this.file = file;
        this.seen = version();
    }

    /** Returns once the file has changed and then held still, so that a half-written one is not taken as damaged. */
    void awaitSave() throws InterruptedException {
        Optional<String> before = seen;
        while (true) {
            Thread.sleep(POLL_MILLISECONDS);
            Optional<String> now = version();
            if (now.isPresent() && now.equals(before) && !now.equals(seen)) {
                seen = now;
                return;
            }
            before = now;
        }
    }

    private Optional<String> version() {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey());
        } catch (IOException inTheMiddleOfASave) {
            return Optional.empty();
        }
    }
}
