package org.lpgrade.render.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.w3c.dom.Element;

/**
 * One of our HTML pages as an A4 PDF. The renderer knows CSS 2.1 and {@code @media print}: no flex, grid or variables.
 * Nothing is loaded from outside the page, and calls may run in parallel.
 *
 * <p>No table is cut at the page's edge. One that is too wide is set in smaller type, so its cells should be sized in
 * {@code em}; where that would be hard to read, the pages turn to landscape. A table marked
 * {@code data-whole} is also made small enough for each of its bodies to fit on one page.
 */
public final class Pdf {
    private static final double SMALLEST_UPRIGHT_SCALE = 0.6;
    /** Borders do not shrink with the type, so a table may need another go. */
    private static final int MOST_LAYOUTS = 6;

    private static final String DEFAULTS = """
            @page { size: A4; margin: 16mm; @bottom-center { content: counter(page); font: 8pt %1$s; color: #555; } }
            * { font-family: %1$s !important; }
            table, svg, figure, p, li { page-break-inside: avoid; }
            h1, h2, h3, h4 { page-break-after: avoid; }
            body { word-wrap: break-word; }
            table, .math { word-wrap: normal; }
            .math { display: inline-block; text-indent: 0; }
            """.formatted(PdfFont.FAMILY);

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Pdf() {}

    public static byte[] of(String html) {
        try {
            Document page = Jsoup.parse(html);
            page.head().prependElement("style").text(DEFAULTS);
            PdfFont.outlineSvgText(page);
            return print(new W3CDom().fromJsoup(page));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make the PDF", e);
        }
    }

    private static byte[] print(org.w3c.dom.Document page) throws IOException {
        for (int attempt = 1; ; attempt++) {
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            try (PdfBoxRenderer renderer = renderer(page, pdf)) {
                renderer.layout();
                List<LargeTable> large = LargeTable.all(renderer);
                if (large.isEmpty() || attempt == MOST_LAYOUTS) {
                    renderer.createPDF();
                    return pdf.toByteArray();
                }
                if (attempt == 1
                        && large.stream()
                                .anyMatch(table -> table.tooWide() && table.scale() < SMALLEST_UPRIGHT_SCALE)) {
                    Element style =
                            page.createElementNS(page.getDocumentElement().getNamespaceURI(), "style");
                    style.setTextContent("@page { size: A4 landscape; }");
                    page.getElementsByTagName("head").item(0).appendChild(style);
                } else {
                    large.forEach(table -> table.shrink(renderer));
                }
            }
        }
    }

    private static PdfBoxRenderer renderer(org.w3c.dom.Document page, OutputStream pdf) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        PdfFont.embed(builder);
        return builder.withW3cDocument(page, null)
                .useExternalResourceAccessControl(
                        (address, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .useSVGDrawer(new BatikSVGDrawer())
                .useReplacementText("□")
                .withProducer("lpgrade")
                .toStream(pdf)
                .buildPdfRenderer();
    }
}
