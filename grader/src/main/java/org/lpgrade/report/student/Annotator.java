package org.lpgrade.report.student;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;

/** Colours and comments cells of an open workbook. A cell keeps its value, the rest of its style, and its comment. */
final class Annotator {
    /** A comment's box, in pixels, and about how many characters fit on one of its lines. */
    private static final int BOX_WIDTH = 340;

    private static final int LINE_HEIGHT = 18;
    private static final int LINE_LENGTH = 40;

    private record Recoloured(int style, String colour) {}

    private final Workbook workbook;
    private final Map<Recoloured, CellStyle> styles = new HashMap<>();
    private final Map<Cell, Mark> marks = new HashMap<>();

    Annotator(Workbook workbook) {
        this.workbook = workbook;
    }

    void add(Sheet sheet, CellNote note) {
        Address first = note.range().first();
        Row row = CellUtil.getRow(first.row(), sheet);
        comment(cell(row, first.column()), note.text());
        Mark mark = note.mark();
        String colour = note.colour();
        if (mark == null || colour == null) {
            return;
        }
        for (int column = first.column(); column <= note.range().last().column(); column++) {
            Cell cell = cell(row, column);
            if (mark.compareTo(marks.getOrDefault(cell, Mark.NOTE)) < 0) {
                marks.put(cell, mark);
                cell.setCellStyle(recoloured(cell.getCellStyle(), colour));
            }
        }
    }

    /** A cell that the file leaves out has the style of its row or its column, and must keep it. */
    private static Cell cell(Row row, int column) {
        Cell cell = row.getCell(column);
        if (cell == null) {
            cell = row.createCell(column);
            CellStyle style =
                    row.isFormatted() ? row.getRowStyle() : row.getSheet().getColumnStyle(column);
            if (style != null) {
                cell.setCellStyle(style);
            }
        }
        return cell;
    }

    private CellStyle recoloured(CellStyle original, String colour) {
        return styles.computeIfAbsent(new Recoloured(original.getIndex(), colour), key -> {
            CellStyle style = workbook.createCellStyle();
            style.cloneStyleFrom(original);
            byte[] rgb = HexFormat.of().parseHex(colour);
            style.setFillForegroundColor(
                    workbook instanceof HSSFWorkbook old
                            ? old.getCustomPalette().findSimilarColor(rgb[0], rgb[1], rgb[2])
                            : new XSSFColor(rgb));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            return style;
        });
    }

    /** A cell has room for one comment, so ours goes below the student's, in a new box that fits both. */
    private void comment(Cell cell, String text) {
        Comment own = cell.getCellComment();
        RichTextString whole = joined(own == null ? null : own.getString(), text);
        String author = own == null ? "lpgrade" : own.getAuthor();
        boolean visible = own != null && own.isVisible();
        if (own != null) {
            cell.removeCellComment();
        }
        Comment comment = cell.getSheet().createDrawingPatriarch().createCellComment(box(cell, whole.getString()));
        comment.setString(whole);
        comment.setAuthor(author);
        comment.setVisible(visible);
        cell.setCellComment(comment);
    }

    private RichTextString joined(@Nullable RichTextString own, String ours) {
        if (own instanceof XSSFRichTextString formatted) {
            XSSFRichTextString copy =
                    new XSSFRichTextString((CTRst) formatted.getCTRst().copy());
            copy.append("\n\n" + ours);
            return copy;
        }
        return workbook.getCreationHelper().createRichTextString(own == null ? ours : own.getString() + "\n\n" + ours);
    }

    /** The box must start at the cell itself, because POI takes its first corner as the comment's cell. */
    private ClientAnchor box(Cell cell, String text) {
        Sheet sheet = cell.getSheet();
        int lines =
                text.lines().mapToInt(line -> 1 + line.length() / LINE_LENGTH).sum();
        int lastColumn = workbook.getSpreadsheetVersion().getLastColumnIndex();
        int column = cell.getColumnIndex();
        for (float width = 0; width < BOX_WIDTH && column < lastColumn; column++) {
            width += sheet.getColumnWidthInPixels(column);
        }
        int rowHeight = Math.max(LINE_HEIGHT, Units.pointsToPixel(cell.getRow().getHeightInPoints()));
        int row = cell.getRowIndex() + 2 + lines * LINE_HEIGHT / rowHeight;
        ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
        anchor.setCol1(cell.getColumnIndex());
        anchor.setRow1(cell.getRowIndex());
        anchor.setCol2(column);
        anchor.setRow2(Math.min(row, workbook.getSpreadsheetVersion().getLastRowIndex()));
        return anchor;
    }
}
