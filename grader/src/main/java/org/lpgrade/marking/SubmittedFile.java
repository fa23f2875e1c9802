package org.lpgrade.marking;

import java.util.function.Supplier;
import org.lpgrade.workbook.UnreadableException;

/** A file, loaded only when its turn comes. Loading may throw {@link UnreadableException}. */
public record SubmittedFile(String name, Supplier<byte[]> content) {}
