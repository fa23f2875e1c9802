package org.lpgrade.course.intake;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lpgrade.input.UnreadableException;

/**
 * A file in a folder or an archive, before we know whose it is.
 *
 * @param path its folders, then its name; only ever shown, and never used to name a file that we write
 * @param content may throw {@link UnreadableException}
 */
record FoundFile(List<String> path, Supplier<byte[]> content) {
    String name() {
        return path.get(path.size() - 1);
    }

    /** The outermost folder, or the file's own name. */
    String top() {
        return path.get(0);
    }

    List<String> folders() {
        return path.subList(0, path.size() - 1);
    }

    boolean isInFolder() {
        return path.size() > 1;
    }

    boolean isLitter() {
        return path.stream().anyMatch(FileNames::isLitter);
    }

    FoundFile withoutTop() {
        return new FoundFile(path.subList(1, path.size()), content);
    }

    FoundFile inFolder(String folder) {
        return new FoundFile(Stream.concat(Stream.of(folder), path.stream()).toList(), content);
    }

    String shownPath() {
        return String.join("/", path);
    }
}
