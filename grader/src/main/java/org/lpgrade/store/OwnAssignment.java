package org.lpgrade.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.grading.FileResult;

/**
 * The assignment that the desk keeps in an output folder. A run by another file supersedes it until it is next changed.
 * That run records its digest, since the times of files do not survive copying or syncing.
 */
public record OwnAssignment(OutputFolder folder) {
    public static final String NAME = "assignment.yaml";
    private static final String SUPERSEDED = OutputFolder.ORIGINALS + "superseded.sha256";

    /** This file, or the last run's copy of the one that superseded it. */
    public Path fileThatCounts() {
        return LastRun.of(folder)
                .map(LastRun::assignmentFile)
                .filter(copy -> digest().map(recorded()::equals).orElse(true))
                .orElse(file());
    }

    /** Makes this text the one that counts, even if it is the very one that was superseded. */
    public void save(String yaml) {
        AtomicFiles.write(file(), yaml);
        Path note = folder.root().resolve(SUPERSEDED);
        try {
            Files.deleteIfExists(note);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + note, e);
        }
    }

    /** A run by the last run's copy supersedes nothing anew: this file may have been saved while it went on. */
    public void noteRunBy(Path assignmentFile, StagedOutput staged) {
        Path used = OutputFolder.real(assignmentFile);
        if (used.equals(OutputFolder.real(folder.root().resolve(LastRun.ASSIGNMENT)))) {
            return;
        }
        String superseded = used.equals(OutputFolder.real(file())) ? "" : digest().orElse("");
        if (!superseded.equals(recorded())) {
            staged.write(SUPERSEDED, superseded.getBytes(StandardCharsets.UTF_8));
        }
    }

    private Path file() {
        return folder.root().resolve(NAME);
    }

    private Optional<String> digest() {
        return folder.read(NAME).map(FileResult::digest);
    }

    private String recorded() {
        return folder.read(SUPERSEDED)
                .map(content -> new String(content, StandardCharsets.UTF_8))
                .orElse("");
    }
}
