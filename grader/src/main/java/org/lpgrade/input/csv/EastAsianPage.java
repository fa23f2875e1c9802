package org.lpgrade.input.csv;

import java.nio.charset.Charset;
import java.util.stream.IntStream;

/** A code page with two bytes to a character, and the part of it in which everyday text is written. */
enum EastAsianPage {
    CHINESE("GBK", "GB18030", 0xA1, 0xA3, 0xA6, 0xA7, 0xB0, 0xD7),
    JAPANESE("windows-31j", "SHIFT_JIS", 0x81, 0x84, 0x87, 0x98),
    KOREAN("x-windows-949", "EUC-KR", 0xA1, 0xA3, 0xA5, 0xA5, 0xAC, 0xAC, 0xB0, 0xC8),
    TRADITIONAL_CHINESE("x-windows-950", "BIG5", 0xA1, 0xC6),
    UNIX_JAPANESE("EUC-JP", "EUC-JP", 0xA1, 0xA6, 0xB0, 0xCF);

    /** Names may have rarer characters. */
    private static final int EVERYDAY_PERCENT = 80;

    private final String charset;
    private final String detectorsName;
    private final String everydayFirstBytes;

    /** {@code ranges} are pairs of the least and greatest first byte: of signs, Greek, Cyrillic and common letters. */
    EastAsianPage(String charset, String detectorsName, int... ranges) {
        this.charset = charset;
        this.detectorsName = detectorsName;
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < ranges.length; i += 2) {
            IntStream.rangeClosed(ranges[i], ranges[i + 1]).forEach(bytes::appendCodePoint);
        }
        this.everydayFirstBytes = bytes.toString();
    }

    Charset charset() {
        return Charset.forName(charset);
    }

    boolean isCalled(String byDetector) {
        return detectorsName.equals(byDetector);
    }

    /** Whether the bytes are valid in this page, and mostly its everyday characters. */
    boolean fits(byte[] content) {
        if (!Charset.isSupported(charset) || new String(content, charset()).indexOf('\uFFFD') >= 0) {
            return false;
        }
        long all = 0;
        long everyday = 0;
        int i = 0;
        while (i < content.length) {
            boolean isAscii = content[i] >= 0;
            if (!isAscii) {
                all++;
                everyday += isEveryday(content, i) ? 1 : 0;
            }
            i += isAscii ? 1 : 2;
        }
        return 100 * everyday >= EVERYDAY_PERCENT * all;
    }

    /** GBK and CP949 keep their rare characters under second bytes below A1, where the other pages have common ones. */
    private boolean isEveryday(byte[] content, int at) {
        return everydayFirstBytes.indexOf(Byte.toUnsignedInt(content[at])) >= 0
                && at + 1 < content.length
                && (this == JAPANESE || this == TRADITIONAL_CHINESE || Byte.toUnsignedInt(content[at + 1]) >= 0xA1);
    }
}
