package org.lpgrade.input;

import java.nio.charset.StandardCharsets;

/** The first bytes of a file as a string of one character a byte, so that signatures can be written as literals. */
public final class Bytes {
    private Bytes() {}

    public static String head(byte[] content, int length) {
        return new String(content, 0, Math.min(content.length, length), StandardCharsets.ISO_8859_1);
    }

    public static boolean startsWith(byte[] content, String signature) {
        return head(content, signature.length()).equals(signature);
    }
}
