package org.lpgrade.marking;

import org.jspecify.annotations.Nullable;
import org.lpgrade.workbook.Trouble;

/**
 * What became of one submitted file.
 *
 * @param sha256 of its bytes, in hexadecimal; empty when they could not be loaded
 * @param trouble null when the file was read
 */
public record FileResult(
        String name, String sha256, @Nullable Trouble trouble) {}
