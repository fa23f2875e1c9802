package org.lpgrade.course.intake;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lpgrade.common.BadInputException;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/** The submissions as they arrived: a folder, a zip or one workbook. Their files can be loaded until it is closed. */
public final class Download implements AutoCloseable {
    private final List<Archive> archives = new ArrayList<>();

    /**
     * Sorts the files by student.
     *
     * @param ignored files and folders that are no one's work, such as the output folder
     * @param known whether a name is that of a student on the roster or in an earlier run
     * @param canvas knows the users of Canvas's gradebook, if that is the roster
     */
    public List<HandIn> handIns(Path source, Predicate<Path> ignored, Predicate<String> known, CanvasNames canvas) {
        if (!Files.exists(source)) {
            throw new BadInputException(source + ": no such file or folder");
        }
        FileOwners owners = new FileOwners(known, canvas, this::unzip);
        boolean isZip = !Files.isDirectory(source) && FileNames.isZip(FileNames.of(source));
        List<FoundFile> files = isZip ? wholeArchive(source, owners) : onDisk(source, ignored);
        // The path may lead into one student's folder of an unpacked download.
        Path folder = Files.isDirectory(source) ? source : source.resolveSibling(".");
        String folderName = FileNames.of(folder);
        boolean mayBeTheirs = files.size() == 1 || folder.equals(source);
        if (LmsName.moodle(folderName).isPresent() || (mayBeTheirs && owners.isOneStudents(folderName, files))) {
            files = files.stream().map(file -> file.inFolder(folderName)).toList();
        }
        List<HandIn> handIns = owners.sort(files);
        if (handIns.isEmpty()) {
            throw noSubmissions(source);
        }
        return handIns;
    }

    /** A file, or all the files of a folder, when it is known whose they are. Their names then say nothing. */
    public static List<SubmittedFile> ofOneStudent(Path source) {
        List<FoundFile> all = onDisk(source, path -> false);
        List<FoundFile> work = all.stream().filter(file -> !file.isLitter()).toList();
        if (work.isEmpty()) {
            throw noSubmissions(source);
        }
        return FileOwners.submitted(work);
    }

    @Override
    public void close() {
        archives.forEach(Archive::close);
    }

    /** The bytes of a file on disk, within the limit on size. Throws {@link UnreadableException}. */
    public static byte[] read(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new IOException("not a regular file");
            }
            Limits.checkFileSize(Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UnreadableException(new Trouble("cannot-open"), e);
        }
    }

    private List<FoundFile> wholeArchive(Path source, FileOwners owners) {
        String name = FileNames.of(source);
        try {
            Archive archive = Archive.open(source, Limits.ARCHIVE_ENTRIES);
            archives.add(archive);
            boolean oneStudents = archive.isDocument() || owners.isOneStudentsZip(name, archive.files());
            return oneStudents ? List.of(found(List.of(name), source)) : archive.files();
        } catch (UnreadableException e) {
            throw new BadInputException(
                    source + ": "
                            + switch (e.trouble().code()) {
                                case "archive-too-many" ->
                                    "the archive has more than " + Limits.ARCHIVE_ENTRIES + " entries";
                                case "cannot-open" -> "cannot open the file";
                                default -> "the archive is damaged or was not downloaded to the end; download it again";
                            },
                    e);
        }
    }

    /** The files of a zip that {@link FileOwners} takes for the whole class's; empty when it is not, or will not open. */
    private Optional<List<FoundFile>> unzip(FoundFile file, Predicate<List<FoundFile>> wanted) {
        try {
            Archive archive = file.content() instanceof OnDisk onDisk
                    ? Archive.open(onDisk.file(), Limits.ARCHIVE_ENTRIES)
                    : Archive.open(file.content().get(), Limits.ARCHIVE_ENTRIES);
            if (archive.isDocument() || !wanted.test(archive.files())) {
                archive.close();
                return Optional.empty();
            }
            archives.add(archive);
            return Optional.of(archive.files());
        } catch (UnreadableException reportedWhenItsStudentIsMarked) {
            return Optional.empty();
        }
    }

    private static List<FoundFile> onDisk(Path source, Predicate<Path> ignored) {
        if (!Files.isDirectory(source)) {
            return List.of(found(List.of(FileNames.of(source)), source));
        }
        List<Path> paths = new ArrayList<>();
        try {
            Files.walkFileTree(
                    source, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return !folder.equals(source) && ignored.test(folder)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!ignored.test(file)) {
                                paths.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                            if (file.equals(source)) {
                                throw failure;
                            }
                            if (!(failure instanceof FileSystemLoopException)) {
                                paths.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new BadInputException(source + ": cannot open the folder", e);
        }
        return paths.stream()
                .sorted()
                .map(file -> found(FileNames.each(source.relativize(file)), file))
                .toList();
    }

    private static BadInputException noSubmissions(Path source) {
        return new BadInputException(source + ": there are no submissions here");
    }

    private static FoundFile found(List<String> path, Path file) {
        return new FoundFile(path, new OnDisk(file));
    }

    /** A class's archive may be far larger than any file that we load whole, so it is opened where it lies. */
    private record OnDisk(Path file) implements Supplier<byte[]> {
        @Override
        public byte[] get() {
            return read(file);
        }
    }
}
