package org.lpgrade.app.desk.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.lpgrade.input.Bytes;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/** The pages of a PDF as pictures, so that the browser never opens a student's document itself. */
final class PdfPages {
    private static final int MOST_PAGES = 100;
    private static final float LONGER_SIDE_PIXELS = 1800;

    private PdfPages() {}

    /** None for any other file, and for a PDF that is damaged or has a password. A page is drawn when it is asked for. */
    static List<Image> of(byte[] content) {
        if (!Bytes.head(content, 72).contains("%PDF-")) {
            return List.of();
        }
        try (PDDocument document = Loader.loadPDF(content)) {
            return IntStream.range(0, Math.min(MOST_PAGES, document.getNumberOfPages()))
                    .mapToObj(page -> new Image("image/jpeg", () -> draw(content, page)))
                    .toList();
        } catch (IOException | RuntimeException | StackOverflowError damage) {
            return List.of();
        }
    }

    /** One page at a time, since a scan may take much of the heap. */
    private static synchronized byte[] draw(byte[] content, int page) {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(content);
                var out = new MemoryCacheImageOutputStream(jpeg)) {
            PDRectangle size = document.getPage(page).getCropBox();
            PDFRenderer renderer = new PDFRenderer(document);
            renderer.setSubsamplingAllowed(true);
            float scale = LONGER_SIDE_PIXELS / Math.max(size.getWidth(), size.getHeight());
            ImageIO.write(renderer.renderImage(page, scale), "jpeg", out);
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError damage) {
            throw new UnreadableException(new Trouble("damaged"), damage);
        }
        return jpeg.toByteArray();
    }
}
