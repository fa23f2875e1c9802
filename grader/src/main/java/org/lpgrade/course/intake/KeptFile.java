package org.lpgrade.course.intake;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Trouble;

/** A file as it was handed in: kept at {@code path} in the output folder, or with the {@code trouble} that stopped it from loading. */
public record KeptFile(
        String name, String sha256, String path, @Nullable Trouble trouble) {
    /** What identifies a student's work: equal for equal files, whatever they are called. */
    public static String work(List<KeptFile> files) {
        return files.stream()
                .map(file -> file.trouble() == null ? file.sha256() : file.name())
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
