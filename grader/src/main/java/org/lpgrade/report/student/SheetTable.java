package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.common.Memo;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Finding;
import org.lpgrade.grading.Messages;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.render.Typeset;
import org.lpgrade.render.Wording;

/**
 * The student's cells as an HTML table, framed by their column letters and row numbers. It is no template, because
 * cells are most of a page and a template took most of a page's time over them. All text goes through {@link Typeset}.
 */
final class SheetTable {
    /** The findings whose expected value is what the cell itself should hold. */
    private static final Set<Code> CORRECTS_CELL = EnumSet.of(
            Code.WRONG_CELL, Code.BLANK_CELL, Code.CARRIED, Code.WRONG_LABEL, Code.WRONG_RATIO, Code.DATE_AS_FRACTION);

    /** A longer text is a remark or a line of the dual, and may wrap. */
    private static final int LONGEST_NUMBER = 18;

    private static final int TEXTS_KEPT = 2000;
    private static final int USUAL_LENGTH = 2048;

    /** A finding that shows on the cells of a range. */
    record Marked(Range range, Mark mark, Finding finding) {
        boolean correctsCell() {
            return range.first().equals(range.last()) && CORRECTS_CELL.contains(finding.code());
        }
    }

    private final Wording wording;
    private final Memo<String, String> typeset = new Memo<>(TEXTS_KEPT, Typeset::html);

    SheetTable(Wording wording) {
        this.wording = wording;
    }

    String html(Excerpt excerpt, List<Marked> marks) {
        List<List<Excerpt.Item>> rows = new ArrayList<>(excerpt.rows());
        rows.removeIf(List::isEmpty);
        StringBuilder html = new StringBuilder(USUAL_LENGTH);
        html.append("<table class=\"sheet\">\n<tr><td class=\"corner\"></td>");
        for (Excerpt.Item item : rows.isEmpty() ? List.<Excerpt.Item>of() : rows.get(0)) {
            html.append("<th scope=\"col\">")
                    .append(Address.columnName(item.address().column()))
                    .append("</th>");
        }
        for (List<Excerpt.Item> row : rows) {
            html.append("</tr>\n<tr><th scope=\"row\">")
                    .append(row.get(0).address().row() + 1)
                    .append("</th>");
            for (Excerpt.Item item : row) {
                List<Marked> own = marks.isEmpty()
                        ? marks
                        : Lists.filter(marks, marked -> marked.range().contains(item.address()));
                cell(item, item.address().equals(excerpt.pivot()), own, html);
            }
        }
        return html.append("</tr>\n</table>").toString();
    }

    private void cell(Excerpt.Item item, boolean pivot, List<Marked> marks, StringBuilder html) {
        String text = typeset.get(Messages.quoted(item.text()));
        html.append("<td class=\"").append(item.text().length() > LONGEST_NUMBER ? "text" : Codes.of(item.role()));
        if (marks.isEmpty() && !pivot) {
            html.append("\">").append(text).append("</td>");
            return;
        }
        Mark mark = null;
        String right = null;
        for (Marked marked : marks) {
            if (mark == null || marked.mark().compareTo(mark) < 0) {
                mark = marked.mark();
            }
            if (right == null && marked.correctsCell()) {
                right = marked.finding().expected();
            }
        }
        String name = mark == null ? "pivot" : Codes.of(mark);
        html.append(mark == null ? "" : " " + name).append("\">");
        html.append(span(pivot ? "value pivot" : "value", text));
        html.append(span("visually-hidden", typeset.get(" (" + wording.text("student.mark." + name) + ") ")));
        if (right != null) {
            html.append(span("right", typeset.get("→ " + right)));
        }
        html.append("</td>");
    }

    private static String span(String classes, String html) {
        return "<span class=\"" + classes + "\">" + html + "</span>";
    }
}
