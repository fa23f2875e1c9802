package org.lpgrade.grading;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Trouble;

/**
 * What became of one submitted file.
 *
 * @param sha256 of its bytes, in hexadecimal; empty when they could not be loaded
 * @param trouble null when the file was read
 * @param keyCell where the file has the answer key's own sentences; empty when it has none
 */
public record FileResult(
        String name, String sha256, @Nullable Trouble trouble, String keyCell) {
    public FileResult(String name, String sha256, @Nullable Trouble trouble) {
        this(name, sha256, trouble, "");
    }

    public static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
