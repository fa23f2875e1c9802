package org.lpgrade.report;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.newtable.TableBox;
import com.openhtmltopdf.newtable.TableCellBox;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.w3c.dom.Element;

/**
 * One of our HTML pages as an A4 PDF. The renderer knows CSS 2.1 and {@code @media print}: no flex, grid or variables.
 * Nothing is loaded from outside the page, and calls may run in parallel.
 *
 * <p>No table is cut at the page's edge. One that is too wide is set in smaller type, so its cells should be sized in
 * {@code em}; where that would be hard to read, the pages turn to landscape.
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
                Map<TableBox, Double> scales = new HashMap<>();
                findWideTables(renderer.getRootBox(), renderer.getRootBox().getWidth(), scales);
                if (scales.isEmpty() || attempt == MOST_LAYOUTS) {
                    renderer.createPDF();
                    return pdf.toByteArray();
                }
                if (attempt == 1 && scales.values().stream().anyMatch(scale -> scale < SMALLEST_UPRIGHT_SCALE)) {
                    Element style =
                            page.createElementNS(page.getDocumentElement().getNamespaceURI(), "style");
                    style.setTextContent("@page { size: A4 landscape; }");
                    page.getElementsByTagName("head").item(0).appendChild(style);
                } else {
                    scales.forEach((table, scale) -> shrink(table, scale, renderer));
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

    private static void findWideTables(Box box, int pageWidth, Map<TableBox, Double> scales) {
        if (box instanceof TableBox table && table.getElement() != null) {
            int room = pageWidth - table.getAbsX();
            int width = Math.max(table.getWidth(), unbrokenWidth(table));
            if (room > 0 && width > room) {
                scales.put(table, 0.97 * room / width);
            }
        }
        for (int i = 0; i < box.getChildCount(); i++) {
            findWideTables(box.getChild(i), pageWidth, scales);
        }
    }

    /** The renderer would sooner break a number such as 3/2M+1 across lines than let its table grow. */
    private static int unbrokenWidth(TableBox table) {
        boolean spans = false;
        Map<Integer, Integer> most = new HashMap<>();
        Map<Integer, Integer> least = new HashMap<>();
        for (Box section : table.getChildren()) {
            for (Box row : section.getChildren()) {
                for (Box box : row.getChildren()) {
                    if (box instanceof TableCellBox cell && cell.getStyle().getColSpan() == 1) {
                        boolean unbroken = cell.getStyle().getWhitespace() == IdentValue.NOWRAP;
                        most.merge(cell.getCol(), cell.getMaxWidth(), Math::max);
                        least.merge(cell.getCol(), unbroken ? cell.getMaxWidth() : cell.getMinWidth(), Math::max);
                    } else {
                        spans = true;
                    }
                }
            }
        }
        int between = spans ? 0 : table.getMaxWidth() - sum(most);
        return sum(least) + between;
    }

    private static int sum(Map<Integer, Integer> widths) {
        return widths.values().stream().mapToInt(Integer::intValue).sum();
    }

    private static void shrink(TableBox table, double scale, PdfBoxRenderer renderer) {
        float dots = table.getStyle().getFont(renderer.getSharedContext().newLayoutContextInstance()).size;
        double size = dots * scale / renderer.getDotsPerPoint();
        Element element = table.getElement();
        element.setAttribute("style", element.getAttribute("style") + ";font-size:" + (float) size + "pt");
    }
}
