package org.lpgrade.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lpgrade.common.FileContent;
import org.lpgrade.common.Lists;
import tools.jackson.core.exc.JacksonIOException;

/**
 * The files of one run. Those that differ from the output folder's own are written into a draft beside them, and only
 * then swapped in, so a full disk or an interrupt leaves the earlier results as they were. Paths are relative to the
 * output folder. Safe to share between threads.
 */
public final class StagedOutput implements AutoCloseable {
    public static final String FOLDER = ".lpgrade-draft";

    /** Renames a file in one step. Tests put locked files and crashes in its way. */
    public interface Renamer {
        Renamer ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

        void rename(Path from, Path to) throws IOException;
    }

    private final Path out;
    private final Path draft;
    private final boolean isNew;
    private final FileChannel lock;
    private final FileSwap swap;
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final Set<String> present = ConcurrentHashMap.newKeySet();

    /** Takes the output folder for this run alone, and undoes what an interrupted one left. */
    public StagedOutput(Path out, Renamer renamer) {
        this.out = out;
        this.draft = out.resolve(FOLDER);
        this.isNew = !Files.isDirectory(out);
        this.swap = new FileSwap(out, draft, renamer);
        try {
            if (isNew) {
                Files.createDirectories(out);
            }
            lock = lock(Files.createDirectories(draft).resolve("lock"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + out, e);
        }
        try {
            if (swap.isUnfinished()) {
                swap.undo();
            }
            clear();
        } catch (IOException e) {
            close();
            throw new UncheckedIOException("cannot tidy up after an interrupted run in " + out, e);
        }
    }

    /** A file that the folder already has, byte for byte, is left alone: it may be open. */
    public void write(String path, byte[] content) {
        try {
            if (!folderHas(path, content.length, file -> Arrays.equals(content, Files.readAllBytes(file)))) {
                Files.write(swap.waiting(path), content);
                changed.add(path);
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
        present.add(path);
    }

    /** The same, for a file that is not held whole in memory. */
    public void stream(String path, FileContent content) {
        Path waiting = swap.waiting(path);
        try {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(waiting), 1 << 16)) {
                content.writeTo(stream);
            }
            if (!folderHas(path, Files.size(waiting), file -> Files.mismatch(waiting, file) < 0)) {
                changed.add(path);
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        } catch (JacksonIOException e) {
            throw cannotWrite(path, Objects.requireNonNull(e.getCause()));
        }
        present.add(path);
    }

    /** Makes files of an earlier run part of this one, if all of them are still as it left them. */
    public boolean keep(List<FileStamp> stamps) {
        boolean intact = Lists.all(stamps, stamp -> stamp.holdsFor(fileOf(stamp.path())));
        if (intact) {
            stamps.forEach(stamp -> present.add(stamp.path()));
        }
        return intact;
    }

    /** Publishing is by renaming, so the stamp holds after it. */
    public FileStamp stamp(String path) {
        return FileStamp.of(path, fileOf(path));
    }

    public byte[] read(String path) {
        try {
            return Files.readAllBytes(fileOf(path));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read back " + fileOf(path), e);
        }
    }

    /** The reports and exports so far, in alphabetical order. */
    public List<String> written() {
        return present.stream()
                .filter(path -> !path.startsWith(OutputFolder.ORIGINALS) && !path.equals(ResultCache.FILE))
                .sorted()
                .toList();
    }

    /** Swaps the changed files in, and deletes those of the {@code earlier} reports and exports that have no successor. */
    public void publish(List<String> earlier) {
        List<String> obsolete =
                Lists.filter(earlier, path -> !present.contains(path) && !path.startsWith(OutputFolder.ORIGINALS));
        try {
            swap.perform(changed.stream().sorted().toList(), obsolete);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + out, e);
        }
    }

    @Override
    public void close() {
        try (lock) {
            // After a swap that could be neither finished nor undone, the draft holds the earlier results.
            if (swap.isUnfinished()) {
                return;
            }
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

    /** Where the file's content is now: in the draft, or else in the output folder. */
    public Path fileOf(String path) {
        return changed.contains(path) ? swap.waiting(path) : out.resolve(path);
    }

    private interface Comparison {
        boolean isSameAs(Path file) throws IOException;
    }

    /** A file that another program will not let us read counts as different, and publishing then names it. */
    private boolean folderHas(String path, long size, Comparison content) {
        Path file = out.resolve(path);
        try {
            return !isNew && Files.isRegularFile(file) && Files.size(file) == size && content.isSameAs(file);
        } catch (IOException locked) {
            return false;
        }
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
