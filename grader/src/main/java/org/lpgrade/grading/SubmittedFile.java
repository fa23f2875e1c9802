package org.lpgrade.grading;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.UnreadableException;

/**
 * A file, loaded only when its turn comes. Loading may throw {@link UnreadableException}.
 *
 * @param sha256 null unless it is known already
 */
public record SubmittedFile(
        String name, Supplier<byte[]> content, @Nullable String sha256) {
    public SubmittedFile(String name, Supplier<byte[]> content) {
        this(name, content, null);
    }
}
