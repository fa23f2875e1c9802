package org.lpgrade.render.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.newtable.TableBox;
import com.openhtmltopdf.newtable.TableCellBox;
import com.openhtmltopdf.newtable.TableSectionBox;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/**
 * A table of a laid-out PDF that its page would cut.
 *
 * @param scale by which its type must shrink, with a little to spare for borders and a caption
 * @param tooWide false when it is too tall
 */
record LargeTable(TableBox table, double scale, boolean tooWide) {
    static List<LargeTable> all(PdfBoxRenderer renderer) {
        Box root = renderer.getRootBox();
        PageBox first = root.getLayer().getPages().get(0);
        List<LargeTable> found = new ArrayList<>();
        find(root, new Dimension(root.getWidth(), first.getBottom() - first.getTop()), found);
        return found;
    }

    private static void find(Box box, Dimension page, List<LargeTable> found) {
        if (box instanceof TableBox table && table.getElement() != null) {
            int room = page.width - table.getAbsX();
            int width = Math.max(table.getWidth(), unbrokenWidth(table));
            if (room > 0 && width > room) {
                found.add(new LargeTable(table, 0.97 * room / width, true));
            } else if (table.getElement().hasAttribute("data-whole") && wholeHeight(table) > 0.9 * page.height) {
                found.add(new LargeTable(table, 0.87 * page.height / wholeHeight(table), false));
            }
        }
        for (int i = 0; i < box.getChildCount(); i++) {
            find(box.getChild(i), page, found);
        }
    }

    /** The height that must fit on one page: the table's head and its tallest body. */
    private static int wholeHeight(TableBox table) {
        int head = 0;
        int body = 0;
        for (Box section : table.getChildren()) {
            int height = section.getHeight();
            if (section instanceof TableSectionBox rows && rows.isHeader()) {
                head = height;
            } else {
                body = Math.max(body, height);
            }
        }
        return head + body;
    }

    /**
     * The width needed if no number is split. The renderer would rather break 3/2M+1 across lines than widen its table.
     */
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

    void shrink(PdfBoxRenderer renderer) {
        float dots = table.getStyle().getFont(renderer.getSharedContext().newLayoutContextInstance()).size;
        double size = dots * scale / renderer.getDotsPerPoint();
        Element element = table.getElement();
        element.setAttribute("style", element.getAttribute("style") + ";font-size:" + (float) size + "pt");
    }
}
