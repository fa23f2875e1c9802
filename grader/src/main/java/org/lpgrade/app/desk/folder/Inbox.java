package org.lpgrade.app.desk.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterReader;
import org.lpgrade.input.Limits;
import org.lpgrade.input.UnreadableException;

/**
 * Uploads on their way to a run. The files of one drop arrive one by one. The whole drop then waits, on disk, so that
 * a restart finds it, until a run has taken it into the folder.
 */
public final class Inbox {
    /** For all the files of one drop, or for a class's zip. */
    private static final long MOST_BYTES = 4L << 30;

    private static final int DEEPEST = 30;
    private static final Pattern DROP = Pattern.compile("[a-z0-9-]{1,40}");
    private static final Pattern UNSAFE = Pattern.compile("[\\\\:*?\"<>|\\p{Cc}]");
    private static final Pattern DOTS = Pattern.compile("[. ]*");
    private static final String WORK = "work";
    private static final String ROSTER = "roster";
    private static final String OWNER = "owner";

    /**
     * One drop that waits. Either the work or the roster may be absent.
     *
     * @param owner the id of the student whose all the work is, if the instructor picked one
     */
    record Waiting(
            Path folder,
            @Nullable Path work,
            @Nullable String owner,
            @Nullable Path roster) {
        String name() {
            return FileNames.of(folder);
        }
    }

    private record Received(int files, long bytes) {
        Received plus(Received more) {
            return new Received(files + more.files, bytes + more.bytes);
        }
    }

    private final Path arriving;
    private final Path waiting;
    private final Map<String, Received> received = new HashMap<>();

    Inbox(Path folder) {
        this.arriving = folder.resolve("arriving");
        this.waiting = folder.resolve("waiting");
    }

    /**
     * Takes one file of a drop. Of a file past the limit only enough is kept for the run to refuse it by name.
     *
     * @param name with its folders, as the browser gives it
     */
    public synchronized void receive(String drop, String name, boolean isRoster, InputStream content) {
        Path target = unused(pathOf(folderOf(drop).resolve(isRoster ? ROSTER : WORK), name));
        Received before = received.getOrDefault(drop, new Received(0, 0));
        long room = MOST_BYTES - before.bytes() + 1;
        try {
            Files.createDirectories(target.resolveSibling(""));
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
                long most = FileNames.extension(name).equals("zip") ? room : Math.min(room, Limits.FILE_BYTES + 1L);
                received.put(drop, before.plus(new Received(1, IOUtils.copyLarge(content, out, 0, most))));
            }
            content.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            forget(drop);
            throw new UncheckedIOException("cannot keep " + name, e);
        }
        if (before.files() >= Limits.ARCHIVE_ENTRIES
                || Objects.requireNonNull(received.get(drop)).bytes() > MOST_BYTES) {
            forget(drop);
            throw new DeskException("drop-too-large", MOST_BYTES >> 30);
        }
    }

    /**
     * The drop is whole, with this many files. An LMS's own worksheet among the work is taken as the roster.
     *
     * @param owner a student's id, or empty to tell by the files' names
     */
    public synchronized void complete(String drop, int files, String owner, Assignment assignment) {
        Path folder = folderOf(drop);
        try {
            if (files == 0 || received.getOrDefault(drop, new Received(0, 0)).files() != files) {
                throw new DeskException("drop-incomplete");
            }
            Disk.list(folder.resolve(ROSTER)).forEach(file -> roster(file, assignment));
            for (Path file : Disk.list(folder.resolve(WORK))) {
                if (!Files.exists(folder.resolve(ROSTER)) && isWorksheet(file, assignment)) {
                    Files.move(
                            file, Files.createDirectory(folder.resolve(ROSTER)).resolve(file.getFileName()));
                }
            }
            Files.writeString(folder.resolve(OWNER), owner);
            Files.move(folder, Files.createDirectories(waiting).resolve(System.currentTimeMillis() + "-" + drop));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + waiting, e);
        } finally {
            forget(drop);
        }
        dropAbandoned();
    }

    /** The oldest. A lone file or folder is graded by its own name, as on the command line. */
    Optional<Waiting> next() {
        return Disk.list(waiting).stream()
                .filter(Files::isDirectory)
                .findFirst()
                .map(folder -> {
                    List<Path> work = Disk.list(folder.resolve(WORK));
                    String owner = new String(Disk.read(folder.resolve(OWNER)), StandardCharsets.UTF_8);
                    return new Waiting(
                            folder,
                            work.isEmpty() ? null : work.size() == 1 ? work.get(0) : folder.resolve(WORK),
                            owner.isEmpty() ? null : owner,
                            Disk.list(folder.resolve(ROSTER)).stream()
                                    .findFirst()
                                    .orElse(null));
                });
    }

    /** It leaves the queue in one step, so that a crash cannot leave half of a student's files to be graded. */
    void remove(Waiting drop) {
        try {
            Path aside = Files.createDirectories(arriving).resolve(drop.folder().getFileName());
            Disk.delete(Files.move(drop.folder(), aside));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + drop.folder(), e);
        }
    }

    /** A run's message without the path at which the drop waited, which means nothing to the instructor. */
    static String withoutPlace(String message, Waiting drop) {
        String place = Pattern.quote(drop.folder().toString());
        return message.replaceAll(place + ".(" + WORK + "|" + ROSTER + ")(: |.)", "");
    }

    private void forget(String drop) {
        received.remove(drop);
        Disk.delete(folderOf(drop));
    }

    /** What a closed tab left half sent. */
    private void dropAbandoned() {
        long dayAgo = System.currentTimeMillis() - Duration.ofDays(1).toMillis();
        Disk.list(arriving).stream()
                .filter(folder -> folder.toFile().lastModified() < dayAgo)
                .forEach(Disk::delete);
    }

    private Path folderOf(String drop) {
        if (!DROP.matcher(drop).matches()) {
            throw new DeskException("bad-request");
        }
        return arriving.resolve(drop);
    }

    private static Path pathOf(Path folder, String name) {
        String[] steps = name.split("/", -1);
        if (steps.length > DEEPEST || Stream.of(steps).anyMatch(DOTS.asMatchPredicate())) {
            throw new DeskException("bad-name", name);
        }
        Path path = folder;
        for (String step : steps) {
            path = child(path, UNSAFE.matcher(step).replaceAll("_"));
        }
        return path;
    }

    /** Under a locale that lacks the name's letters, a URI's escapes still reach the file system as bytes. */
    private static Path child(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException unmappable) {
            String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
            return folder.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
        }
    }

    /** Files of one name may be dropped together from a list of search results. */
    private static Path unused(Path wanted) {
        String name = FileNames.of(wanted);
        Path path = wanted;
        for (int number = 2; Files.exists(path); number++) {
            path = child(wanted.resolveSibling(""), name.replaceFirst("(\\.\\w+)?$", " (" + number + ")$1"));
        }
        return path;
    }

    private static Roster roster(Path file, Assignment assignment) {
        try {
            return RosterReader.read(FileNames.of(file), Download.read(file), assignment.variants());
        } catch (BadInputException | UnreadableException e) {
            throw new DeskException(
                    "bad-roster", e instanceof BadInputException ? "" + e.getMessage() : FileNames.of(file));
        }
    }

    private static boolean isWorksheet(Path file, Assignment assignment) {
        try {
            return FileNames.extension(FileNames.of(file)).equals("csv")
                    && roster(file, assignment).lms() != Lms.NONE;
        } catch (DeskException aStudentsWork) {
            return false;
        }
    }
}
