package org.lpgrade.input.document;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.lpgrade.common.Lists;

/**
 * Reads an embedded equation of Microsoft Equation 3.0 or of MathType, which store versions 3 and 5 of the format MTEF.
 * That is a tree of records: lines hold characters and templates, and a template, such as a fraction, holds lines.
 */
final class EquationObject {
    private static final int END = 0;
    private static final int LINE = 1;
    private static final int CHARACTER = 2;
    private static final int TEMPLATE = 3;
    private static final int PILE = 4;
    private static final int MATRIX = 5;
    private static final int ACCENT = 6;
    private static final int RULER = 7;

    // The bits of a record's options.
    private static final int IS_EMPTY = 0x01;
    private static final int HAS_RULER = 0x02;
    private static final int HAS_SPACING = 0x04;
    private static final int IS_NUDGED = 0x08;
    private static final int HAS_SHORT_FONT_CODE = 0x04;
    private static final int HAS_LONG_FONT_CODE = 0x10;
    private static final int LACKS_UNICODE = 0x20;

    private static final int PRIME = 5;
    private static final int DEEPEST = 50;

    private final ByteBuffer data;
    private final boolean old;
    private int depth;

    private EquationObject(ByteBuffer data) throws IOException {
        this.data = data;
        int version = next();
        if (version != 3 && version != 5) {
            throw new IOException("MTEF version " + version);
        }
        this.old = version == 3;
    }

    /** The stream "Equation Native" as {@link RichText}. Damage may also show as any runtime exception. */
    static String read(byte[] stream) throws IOException {
        ByteBuffer data = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        // The stream's own header starts with its length.
        data.position(data.getShort());
        EquationObject equation = new EquationObject(data);
        // The platform, the product and its version; later also the program's name and a byte of options.
        equation.skip(4);
        if (!equation.old) {
            equation.skipName();
            equation.skip(1);
        }
        return String.join("", equation.records());
    }

    /** The text of each record that shows something, up to the end of their list. */
    private List<String> records() throws IOException {
        if (++depth > DEEPEST) {
            throw new IOException("nested too deeply");
        }
        List<String> texts = new ArrayList<>();
        while (depth > 1 || data.hasRemaining()) {
            int tag = next();
            int type = old ? tag & 0xF : tag;
            if (type == END) {
                break;
            }
            if (type <= ACCENT) {
                texts.add(shown(type, old ? tag >> 4 : next()));
            } else {
                skipFormatting(type);
            }
        }
        depth--;
        return texts;
    }

    private String shown(int type, int options) throws IOException {
        if ((options & IS_NUDGED) != 0 && data.getShort() == (short) 0x8080) {
            skip(4);
        }
        return switch (type) {
            case LINE -> line(options);
            case CHARACTER -> character(options);
            case TEMPLATE -> template();
            case PILE -> {
                skip(2);
                skipRuler(options);
                yield String.join("\n", records());
            }
            case MATRIX -> matrix();
            default -> next() == PRIME ? "'" : "";
        };
    }

    private String line(int options) throws IOException {
        skip((options & HAS_SPACING) != 0 ? 2 : 0);
        skipRuler(options);
        return (options & IS_EMPTY) != 0 ? "" : String.join("", records());
    }

    private String character(int options) throws IOException {
        if (!old && (options & LACKS_UNICODE) != 0) {
            throw new IOException("a character known only by its font");
        }
        // The typeface.
        skip(1);
        char c = data.getChar();
        if (!old) {
            skip((options & HAS_SHORT_FONT_CODE) != 0 ? 1 : (options & HAS_LONG_FONT_CODE) != 0 ? 2 : 0);
        }
        boolean hasAccents = (options & (old ? 0x02 : 0x01)) != 0;
        // Spaces of several widths and marks of alignment have private codes.
        String text = c >> 8 == 0xEB || c >> 8 == 0xEF ? " " : String.valueOf(c);
        return hasAccents ? text + String.join("", records()) : text;
    }

    private enum Template {
        BRACKETS,
        FRACTION,
        SCRIPTS,
        /** A bar, an arrow or a box, which changes no number. */
        ORNAMENT,
        /** Such as a root or a sum. */
        OTHER;

        static Template inVersion3(int selector) {
            return switch (selector) {
                case 14, 41 -> FRACTION;
                case 15 -> SCRIPTS;
                case 16, 17 -> ORNAMENT;
                default -> selector <= 12 ? BRACKETS : OTHER;
            };
        }

        static Template inVersion5(int selector) {
            return switch (selector) {
                case 11 -> FRACTION;
                case 27, 28, 29 -> SCRIPTS;
                case 12, 13, 31, 32, 33, 37 -> ORNAMENT;
                default -> selector <= 9 ? BRACKETS : OTHER;
            };
        }
    }

    private String template() throws IOException {
        Template template = old ? Template.inVersion3(next()) : Template.inVersion5(next());
        // The variation, whose top bit asks for a second byte, and the template's own options.
        skip(next() >= 0x80 && !old ? 2 : 1);
        List<String> slots = records();
        return switch (template) {
            case BRACKETS ->
                slots.size() > 2 ? RichText.bracketed(slots.get(1), slots.get(0), slots.get(2)) : slots.get(0);
            case FRACTION -> RichText.fraction(slots.get(0), slots.get(1));
            case SCRIPTS -> slots.get(0) + RichText.raised(slots.get(1));
            case ORNAMENT -> slots.get(0);
            case OTHER -> RichText.OBJECT;
        };
    }

    private String matrix() throws IOException {
        skip(3);
        int rows = next();
        int columns = next();
        // Two bits for each rule around and between the rows, and then the columns.
        skip(rows / 4 + 1 + columns / 4 + 1);
        List<String> cells = records();
        return String.join(
                "\n",
                Lists.tabulate(rows, row -> RichText.matrixRow(cells.subList(row * columns, (row + 1) * columns))));
    }

    /** Sizes, fonts and colours do not state their lengths, so each has to be parsed. */
    private void skipFormatting(int type) throws IOException {
        switch (type) {
            case RULER -> skip(3 * next());
            case 8 -> {
                skip(2);
                if (old) {
                    skipName();
                }
            }
            case 9 -> {
                int form = next();
                skip(form == 100 ? 3 : form == 101 ? 2 : 1);
            }
            case 10, 11, 12, 13, 14 -> {}
            case 15 -> nextCount();
            case 16 -> skipColour();
            case 17 -> {
                nextCount();
                skipName();
            }
            case 18 -> skipPreferences();
            case 19 -> skipName();
            default -> {
                if (type < 100) {
                    throw new IOException("MTEF record " + type);
                }
                skip(nextCount());
            }
        }
    }

    private void skipColour() {
        int options = next();
        boolean hasFourInks = (options & 0x01) != 0;
        boolean hasName = (options & 0x04) != 0;
        skip(hasFourInks ? 8 : 6);
        if (hasName) {
            skipName();
        }
    }

    /** Two lists of sizes, in half-bytes with F after each size, and a list of styles. */
    private void skipPreferences() {
        skip(1);
        for (int list = 0; list < 2; list++) {
            for (int sizes = next(); sizes > 0; ) {
                int halves = next();
                sizes -= (halves >> 4 == 0xF ? 1 : 0) + ((halves & 0xF) == 0xF ? 1 : 0);
            }
        }
        for (int styles = next(); styles > 0; styles--) {
            skip(nextCount() == 0 ? 0 : 1);
        }
    }

    /** Some programs leave out the tag of a ruler that the options have announced. */
    private void skipRuler(int options) {
        if ((options & HAS_RULER) != 0) {
            int first = next();
            skip(3 * (first == RULER ? next() : first));
        }
    }

    private void skipName() {
        while (next() != 0) {
            // A name ends with a zero.
        }
    }

    private int nextCount() {
        int first = next();
        return first < 0xFF ? first : data.getChar();
    }

    private int next() {
        return Byte.toUnsignedInt(data.get());
    }

    private void skip(int bytes) {
        data.position(data.position() + bytes);
    }
}
