package org.lpgrade.input.csv;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lpgrade.input.Bytes;

/** Text in whatever encoding an editor or a spreadsheet saved it. */
public final class TextFiles {
    private static final int SAMPLE_BYTES = 4096;

    private TextFiles() {}

    /** The text without its byte-order mark. Never fails: every byte is a character in some code page. */
    public static String decode(byte[] content) {
        String text = new String(content, charsetOf(content));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** UTF-8, UTF-16 with or without a byte-order mark, or else a code page of Windows. */
    public static Charset charsetOf(byte[] content) {
        if (Bytes.startsWith(content, "\u00EF\u00BB\u00BF")) {
            return StandardCharsets.UTF_8;
        }
        if (Bytes.startsWith(content, "\u00FF\u00FE")) {
            return StandardCharsets.UTF_16LE;
        }
        if (Bytes.startsWith(content, "\u00FE\u00FF") || holdsHighHalves(content, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (holdsHighHalves(content, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (looksLikeUtf8(content)) {
            return StandardCharsets.UTF_8;
        }
        return Charset.forName(looksWestern(content) ? "windows-1252" : "windows-1251");
    }

    /** Text in a code page is seldom valid UTF-8 by chance, so a stray byte among valid letters changes nothing. */
    private static boolean looksLikeUtf8(byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        return 4 * broken <= text.chars().filter(c -> c > 0x7F).count();
    }

    /** In UTF-16 every other byte of Latin, Greek or Cyrillic text is below 5, as no byte of other text is. */
    private static boolean holdsHighHalves(byte[] content, int offset) {
        int pairs = Math.min(content.length, SAMPLE_BYTES) / 2;
        int low = 0;
        for (int pair = 0; pair < pairs; pair++) {
            if (Byte.toUnsignedInt(content[2 * pair + offset]) < 5) {
                low++;
            }
        }
        return 2 * low > pairs;
    }

    /** Russian letters keep each other's company, while an accented letter stands inside a Latin word. */
    private static boolean looksWestern(byte[] content) {
        int balance = 0;
        for (int i = 2; i < content.length; i++) {
            if (isHighLetter(content[i]) && isHighLetter(content[i - 1])) {
                balance--;
            } else if (isHighLetter(content[i]) && isLatin(content[i - 1]) && isLatin(content[i - 2])) {
                balance++;
            } else if (isHighLetter(content[i - 2]) && isLatin(content[i - 1]) && isLatin(content[i])) {
                balance++;
            }
        }
        return balance > 0;
    }

    private static boolean isHighLetter(byte code) {
        return Byte.toUnsignedInt(code) >= 0xC0;
    }

    private static boolean isLatin(byte code) {
        return code > 0 && Character.isLetter(code);
    }
}
