package org.lpgrade.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.Lists;

/**
 * Puts a run's files in place of the earlier run's, all or none.
 *
 * <p>The only sure test of whether a file can be replaced is to rename it. So the old files are first moved aside, and
 * the new ones come in only when all of those have gone: the folder never holds files of two runs. A journal lists the
 * new files until the last is in, so that the swap can be undone, by the next run if this one is killed.
 */
final class FileSwap {
    private static final String JOURNAL = "journal";
    private static final String ASIDE = "earlier+";

    private final Path out;
    private final Path draft;
    private final StagedOutput.Renamer renamer;

    FileSwap(Path out, Path draft, StagedOutput.Renamer renamer) {
        this.out = out;
        this.draft = draft;
        this.renamer = renamer;
    }

    /** Where a new file waits. No name of ours has a plus sign. */
    Path waiting(String path) {
        return draft.resolve(path.replace('/', '+'));
    }

    boolean isUnfinished() {
        return Files.exists(draft.resolve(JOURNAL));
    }

    /** The {@code incoming} files wait in the draft; the {@code obsolete} ones go without a successor. */
    void perform(List<String> incoming, List<String> obsolete) throws IOException {
        List<String> outgoing = new ArrayList<>(Lists.filter(obsolete, path -> Files.isRegularFile(out.resolve(path))));
        Set<Path> folders = new HashSet<>();
        for (String path : incoming) {
            Path target = out.resolve(path);
            if (folders.add(target.resolveSibling("")) && !Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectory(target.resolveSibling(""));
            }
            if (Files.exists(target)) {
                if (Files.isDirectory(target)) {
                    throw new FileSystemException(target.toString(), null, target + " is a folder, not a file");
                }
                outgoing.add(path);
            }
        }
        AtomicFiles.write(draft.resolve(JOURNAL), String.join("\n", incoming));
        try {
            moveAside(outgoing);
            for (String path : incoming) {
                renamer.rename(waiting(path), out.resolve(path));
            }
            Files.delete(draft.resolve(JOURNAL));
        } catch (IOException | FilesInUseException failure) {
            undo();
            throw failure;
        }
    }

    /** Brings the earlier run's files back. It can itself be cut short and begun again. */
    void undo() throws IOException {
        for (String path : Files.readAllLines(draft.resolve(JOURNAL))) {
            if (!Files.exists(waiting(path)) && Files.exists(target(path))) {
                renamer.rename(target(path), waiting(path));
            }
        }
        try (Stream<Path> files = Files.list(draft)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.startsWith(ASIDE)) {
                    renamer.rename(file, target(name.substring(ASIDE.length()).replace('+', '/')));
                }
            }
        }
        Files.delete(draft.resolve(JOURNAL));
    }

    /** Tries them all, so that the instructor hears of every file to close at once. */
    private void moveAside(List<String> paths) {
        Map<Path, IOException> failures = new LinkedHashMap<>();
        for (String path : paths) {
            try {
                renamer.rename(out.resolve(path), waiting(ASIDE + path));
            } catch (IOException e) {
                failures.put(out.resolve(path), e);
            }
        }
        if (!failures.isEmpty()) {
            throw new FilesInUseException(
                    List.copyOf(failures.keySet()), failures.values().iterator().next());
        }
    }

    private Path target(String listed) throws IOException {
        try {
            return out.resolve(OutputFolder.ownPath(listed));
        } catch (IllegalArgumentException e) {
            throw new IOException(draft + " is damaged; delete it", e);
        }
    }
}
