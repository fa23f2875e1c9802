package org.lpgrade.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Replaces files whole, so that an interrupted run, a full disk or a power cut leaves the old ones as they were. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Creates the folders on the way. Throws {@link UncheckedIOException}, with the target in its message. */
    public static void write(Path target, byte[] content) {
        Path draft = target.resolveSibling(".lpgrade-" + UUID.randomUUID() + ".tmp");
        try {
            Path folder = target.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(
                    draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw new UncheckedIOException("cannot write " + target, e);
        }
    }
}
