package org.lpgrade.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one student handed in.
 *
 * @param variant the variant on the roster, if it gives one
 */
public record Submission(
        String id,
        String name,
        List<SubmittedFile> files,
        @Nullable Integer variant) {
    public Submission {
        files = List.copyOf(files);
    }
}
