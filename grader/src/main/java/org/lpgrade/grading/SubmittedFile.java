package org.lpgrade.grading;

import java.util.function.Supplier;
import org.lpgrade.input.UnreadableException;

/** A file, loaded only when its turn comes. Loading may throw {@link UnreadableException}. */
public record SubmittedFile(String name, Supplier<byte[]> content) {}
