package org.lpgrade.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.lpgrade.common.FileContent;
import tools.jackson.core.exc.JacksonIOException;

/**
 * The files of one run. All are written beside the output folder's own, and only then renamed into place, so a full
 * disk or an interrupt on the way leaves the earlier results as they were. Paths are relative to the output folder.
 * Safe to share between threads.
 */
public final class StagedOutput implements AutoCloseable {
    public static final String FOLDER = ".lpgrade-draft";

    private final Path out;
    private final Path draft;
    private final boolean isNew;
    private final FileChannel lock;
    private final Set<String> written = new ConcurrentSkipListSet<>();

    /** Takes the output folder for this run alone, and clears what an interrupted one left. */
    public StagedOutput(Path out) {
        this.out = out;
        this.draft = out.resolve(FOLDER);
        this.isNew = !Files.isDirectory(out);
        try {
            if (isNew) {
                Files.createDirectories(out);
            }
            lock = lock(Files.createDirectories(draft).resolve("lock"));
            clear();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + out, e);
        }
    }

    public void write(String path, byte[] content) {
        stream(path, stream -> stream.write(content));
    }

    public void stream(String path, FileContent content) {
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(fileOf(path)))) {
            content.writeTo(stream);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        } catch (JacksonIOException e) {
            throw cannotWrite(path, Objects.requireNonNull(e.getCause()));
        }
        written.add(path);
    }

    public byte[] read(String path) {
        try {
            return Files.readAllBytes(fileOf(path));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read back " + fileOf(path), e);
        }
    }

    /** In alphabetical order. */
    public List<String> written() {
        return List.copyOf(written);
    }

    /** Renames the files into place, in the given order, then deletes the earlier run's files that have no successor. */
    public void publish(Comparator<String> order, List<String> earlier) {
        List<String> paths = written.stream().sorted(order).toList();
        each(paths, this::makeWay);
        each(paths, path -> Files.move(fileOf(path), out.resolve(path), StandardCopyOption.ATOMIC_MOVE));
        each(
                earlier.stream().filter(path -> !written.contains(path)).toList(),
                path -> Files.deleteIfExists(out.resolve(path)));
    }

    @Override
    public void close() {
        try (lock) {
            clear();
            Files.delete(draft.resolve("lock"));
            Files.delete(draft);
            if (isNew && !Files.exists(out.resolve(OutputFolder.RESULTS))) {
                Files.delete(out);
            }
        } catch (IOException leftForTheNextRun) {
            // Tidying must not hide the run's own outcome.
        }
    }

    private interface Step {
        void take(String path) throws IOException;
    }

    private void each(List<String> paths, Step step) {
        for (String path : paths) {
            try {
                step.take(path);
            } catch (IOException e) {
                throw cannotWrite(path, e);
            }
        }
    }

    /** Finds what would stop a rename before the first one is made. */
    private void makeWay(String path) throws IOException {
        Path target = out.resolve(path);
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "a folder has this name");
        }
    }

    private Path fileOf(String path) {
        return draft.resolve(path.replace('/', '+'));
    }

    private void clear() throws IOException {
        try (Stream<Path> files = Files.list(draft)) {
            for (Path file : files.filter(file -> !file.endsWith("lock")).toList()) {
                Files.delete(file);
            }
        }
    }

    private static FileChannel lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
        } catch (OverlappingFileLockException held) {
            channel.close();
            throw new IOException("another run of lpgrade is writing there", held);
        } catch (IOException noLocksHere) {
            // Some network drives have no locks, and are good output folders all the same.
        }
        return channel;
    }

    private UncheckedIOException cannotWrite(String path, IOException cause) {
        return new UncheckedIOException("cannot write " + out.resolve(path), cause);
    }
}
