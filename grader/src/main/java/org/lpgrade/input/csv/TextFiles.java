package org.lpgrade.input.csv;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.lpgrade.input.Bytes;
import org.lpgrade.input.UnreadableException;

/** Text in whatever encoding an editor or a spreadsheet saved it. */
public final class TextFiles {
    private static final int SAMPLE_BYTES = 4096;

    private TextFiles() {}

    /** The text without its byte-order mark. Throws {@link UnreadableException} when its encoding cannot be told. */
    public static String read(byte[] content) {
        return decode(content, tell(content).orElseThrow(() -> new UnreadableException("encoding")));
    }

    /** As {@link #read}, but with a guess in place of a refusal. */
    public static String decode(byte[] content) {
        return decode(content, charsetOf(content));
    }

    /** The encoding that {@link #decode} uses. */
    public static Charset charsetOf(byte[] content) {
        return tell(content).orElseGet(() -> CodePages.likelier(content));
    }

    private static String decode(byte[] content, Charset charset) {
        String text = new String(content, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Optional<Charset> tell(byte[] content) {
        return unicode(content).or(() -> CodePages.tell(content));
    }

    /** UTF-8, or UTF-16 with or without a byte-order mark. */
    private static Optional<Charset> unicode(byte[] content) {
        if (Bytes.startsWith(content, "\u00EF\u00BB\u00BF")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (Bytes.startsWith(content, "\u00FF\u00FE")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (Bytes.startsWith(content, "\u00FE\u00FF") || holdsHighHalves(content, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (holdsHighHalves(content, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return looksLikeUtf8(content) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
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
}
