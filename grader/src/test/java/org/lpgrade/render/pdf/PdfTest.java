package org.lpgrade.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.render.Typeset;

class PdfTest {
    @Test
    void embedsAFontWithCyrillicGreekAndSigns() throws IOException {
        byte[] pdf = Pdf.of("<p style='font-family: Courier'>Таблица <b>Δθ</b> <i>≤≥−→∞</i>");

        assertThat(text(pdf)).contains("Таблица", "Δθ", "≤≥−→∞");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDResources resources = document.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(3);
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void loadsNothingFromOutsideThePage(@TempDir Path folder) throws IOException {
        Path style = Files.writeString(folder.resolve("a.css"), "p:after { content: 'loaded' }");
        Path image = folder.resolve("a.png");
        ImageIO.write(new BufferedImage(50, 50, BufferedImage.TYPE_INT_RGB), "png", image.toFile());

        byte[] pdf =
                Pdf.of("<link rel=stylesheet href='" + style.toUri() + "'><p>own</p><img src='" + image.toUri() + "'>");

        assertThat(text(pdf)).contains("own").doesNotContain("loaded");
        assertThat(darkPixels(pdf)).isEqualTo(darkPixels(Pdf.of("<p>own</p>")));
    }

    @Test
    void drawsThePicturesText() throws IOException {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='300' height='100'>%s</svg>";

        assertThat(darkPixels(Pdf.of(svg.formatted("<text x='5' y='80' font-size='80'>Ж</text>"))))
                .isGreaterThan(darkPixels(Pdf.of(svg.formatted(""))) + 300);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 25, 90})
    void aWideTableStaysOnThePageAndItsNumbersOnOneLine(int columns) throws IOException {
        String cell = "<td style='white-space: nowrap; padding: 0 .5em'>" + Typeset.html("-777M-777") + "</td>";
        List<TextPosition> sevens = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(Pdf.of("<table><tr>" + cell.repeat(columns) + "</table>"))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    if (letter.getUnicode().equals("7")) {
                        sevens.add(letter);
                    }
                }
            }.getText(document);
        }

        assertThat(sevens)
                .hasSize(6 * columns)
                .allMatch(letter -> letter.getEndX() < letter.getPageWidth() - 44)
                .allMatch(letter -> letter.getY() == sevens.get(0).getY());
    }

    @Test
    void aTableMarkedWholeShrinksToOnePageAndAnotherRunsOn() throws IOException {
        String rows = "<tr><td>7</td></tr>".repeat(80);
        try (PDDocument whole = Loader.loadPDF(Pdf.of("<table data-whole>" + rows + "</table>"));
                PDDocument plain = Loader.loadPDF(Pdf.of("<table>" + rows + "</table>"))) {
            assertThat(whole.getNumberOfPages()).isOne();
            assertThat(plain.getNumberOfPages()).isGreaterThan(1);
        }
    }

    @Test
    void threadsDoNotMixTheirPages() {
        assertThat(IntStream.range(0, 8).parallel().mapToObj(k -> text(Pdf.of("<p>Задача " + k))))
                .zipSatisfy(
                        IntStream.range(0, 8).boxed().toList(),
                        (text, k) -> assertThat(text).contains("Задача " + k));
    }

    private static String text(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long darkPixels(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImage(0);
            return IntStream.of(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                    .filter(colour -> (colour & 0xff) < 128)
                    .count();
        }
    }
}
