package org.lpgrade.course.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;

/** What one student sends to be checked, with no class around it. */
public final class OwnWork {
    private OwnWork() {}

    public static Submission file(Path file) {
        return file(FileNames.of(file), () -> Download.read(file), null);
    }

    public static Submission file(String fileName, Supplier<byte[]> content, @Nullable Integer variant) {
        String name = FileNames.composed(fileName);
        String id = FileNames.stem(name);
        return new Submission(id, id, List.of(new SubmittedFile(name, content)), variant);
    }

    /** Every file at any depth but the litter. A folder that is not there holds none. */
    public static Submission folder(Path folder) {
        String id = FileNames.of(folder);
        UniqueNames names = new UniqueNames();
        try (Stream<Path> paths = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            List<SubmittedFile> files = paths.filter(Files::isRegularFile)
                    .filter(file -> StreamSupport.stream(folder.relativize(file).spliterator(), false)
                            .noneMatch(name -> FileNames.isLitter(name.toString())))
                    .sorted()
                    .map(file -> new SubmittedFile(names.claim(FileNames.of(file)), () -> Download.read(file)))
                    .toList();
            return new Submission(id, id, files, null);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + folder, e);
        }
    }
}
