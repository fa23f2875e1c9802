package org.lpgrade.render.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** The one typeface of a PDF, which has Cyrillic, Greek and the mathematical signs. No installed font is looked at. */
final class PdfFont {
    static final String FAMILY = "lpgrade";
    private static final String FILES = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";

    // SVG's command, and its count of coordinates, for each kind of PathIterator segment.
    private static final String COMMANDS = "MLQCZ";
    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    static {
        // Else PDFBox reads every installed font, and leaves a cache in the user's home folder.
        FontMappers.set(new NoInstalledFonts());
    }

    private PdfFont() {}

    static void embed(PdfRendererBuilder builder) {
        builder.useFont(() -> open(""), FAMILY, 400, FontStyle.NORMAL, true);
        builder.useFont(() -> open("-Bold"), FAMILY, 700, FontStyle.NORMAL, true);
        builder.useFont(() -> open("-Oblique"), FAMILY, 400, FontStyle.ITALIC, true);
        builder.useFont(() -> open("-BoldOblique"), FAMILY, 700, FontStyle.ITALIC, true);
    }

    /** Turns the text in pictures into outlines: the SVG renderer would ask the system for a font, and fail without. */
    static void outlineSvgText(Document page) throws IOException {
        Elements texts = page.select("svg text");
        if (texts.isEmpty()) {
            return;
        }
        try (InputStream file = open("");
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            for (Element text : texts) {
                text.attr("d", pathData(outline(text, font)));
                text.empty().tagName("path");
            }
        }
    }

    private static Path2D outline(Element text, TrueTypeFont font) throws IOException {
        Path2D line = new Path2D.Double();
        double width = 0;
        for (int codePoint : text.text().codePoints().toArray()) {
            int glyph = font.getUnicodeCmapLookup().getGlyphId(codePoint);
            AffineTransform shift = AffineTransform.getTranslateInstance(width, 0);
            line.append(font.getGlyph().getGlyph(glyph).getPath().getPathIterator(shift), false);
            width += font.getAdvanceWidth(glyph);
        }
        double scale = number(text, "font-size", 13) / font.getUnitsPerEm();
        double before = switch (text.attr("text-anchor")) {
            case "middle" -> width / 2;
            case "end" -> width;
            default -> 0;
        };
        line.transform(
                new AffineTransform(scale, 0, 0, -scale, number(text, "x", 0) - before * scale, number(text, "y", 0)));
        return line;
    }

    private static double number(Element element, String attribute, double otherwise) {
        String value = element.attr(attribute);
        return value.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(value) : otherwise;
    }

    private static String pathData(Path2D path) {
        StringBuilder data = new StringBuilder("M0 0");
        double[] numbers = new double[6];
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(numbers);
            data.append(COMMANDS.charAt(kind));
            for (int i = 0; i < COORDINATES[kind]; i++) {
                data.append(Math.round(numbers[i] * 100) / 100.0).append(' ');
            }
        }
        return data.toString();
    }

    private static InputStream open(String face) {
        return Objects.requireNonNull(PdfFont.class.getResourceAsStream(FILES + face + ".ttf"));
    }

    private static final class NoInstalledFonts implements FontMapper {
        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(null, false);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(null, false);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, null, false);
        }
    }
}
