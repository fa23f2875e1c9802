package org.lpgrade.course.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Trouble;

/** A file as it was handed in: kept at {@code path} in the output folder, or with the {@code trouble} that stopped it from loading. */
public record KeptFile(
        String name, String sha256, String path, @Nullable Trouble trouble) {
    /** What identifies a student's work: equal for equal files, whatever they are called. */
    public static String work(List<KeptFile> files) {
        List<String> identities = new ArrayList<>(Lists.map(files, KeptFile::identity));
        Collections.sort(identities);
        return String.join(" ", identities);
    }

    /** The content; of a file that could not be loaded, only the name is known. */
    String identity() {
        return trouble == null ? sha256 : name;
    }
}
