package org.lpgrade.app.desk.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.grading.FileResult;

/** The desk's small jobs on files. A failure is an {@link UncheckedIOException} that names the file. */
final class Disk {
    private Disk() {}

    /** In order of name; nothing for what is no folder. */
    static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + folder, e);
        }
    }

    /** No bytes for a file that is absent. A link is refused, since it could lead out of the desk's folder. */
    static byte[] read(Path file) {
        if (Files.isSymbolicLink(file)) {
            throw new DeskException("link", FileNames.of(file));
        }
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException absent) {
            return new byte[0];
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }

    /** Differs once the file has been written or replaced. */
    static String stamp(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return state.lastModifiedTime() + " " + state.size() + " " + state.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }

    /** With all that it holds; links are not followed. */
    static void delete(Path folder) {
        try {
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                PathUtils.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + folder, e);
        }
    }

    /** A short name for a text, by which a form says what was on its screen. */
    static String digest(String text) {
        return FileResult.digest(text.getBytes(StandardCharsets.UTF_8)).substring(0, 16);
    }
}
