package org.lpgrade.render.xlsx;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.lpgrade.render.document.TableCell.Role;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCfRule;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTConditionalFormatting;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTNumFmt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCfType;

/** The cell styles of one workbook, each made once. */
final class CellStyles {
    /** In a cell with a fraction format, 1/2 is a number and not a date; with a text format formulas would not work. */
    static final String TYPED = "# ???/???";

    static final String WHOLE = "0";
    static final String FRACTION = "#/####";
    /** The largest denominator that {@link #FRACTION} shows exactly. */
    static final int LARGEST_DENOMINATOR = 9999;

    private final XSSFWorkbook workbook;
    private final Map<String, XSSFCellStyle> styles = new HashMap<>();
    private final Map<String, Integer> conditionalFormats = new HashMap<>();

    CellStyles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    XSSFCellStyle heading(int size) {
        return style("heading " + size, style -> style.setFont(font(size, true, "1D2630")));
    }

    XSSFCellStyle muted() {
        return style("muted", style -> style.setFont(font(11, false, "566270")));
    }

    /** The text format keeps a line as text when it is edited, even one that starts with a minus sign. */
    XSSFCellStyle line() {
        return style("line", style -> style.setDataFormat(format("@")));
    }

    XSSFCellStyle ruledLine() {
        return style("ruled line", style -> {
            style.setDataFormat(format("@"));
            box(style, BorderStyle.THIN);
        });
    }

    XSSFCellStyle paragraph() {
        return style("paragraph", style -> {
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.TOP);
        });
    }

    /** For the cells that a student may add to a frame. */
    XSSFCellStyle spare() {
        return style("spare", style -> style.setDataFormat(format(TYPED)));
    }

    XSSFCellStyle cell(Role role, String format) {
        return style(role + " " + format, style -> {
            style.setDataFormat(format(format));
            style.setAlignment(HorizontalAlignment.CENTER);
            style.setFont(font(11, role == Role.LABEL || role == Role.PIVOT, role == Role.ASIDE ? "566270" : "1D2630"));
            box(style, role == Role.PIVOT ? BorderStyle.MEDIUM : BorderStyle.THIN);
            String fill = switch (role) {
                case LABEL -> "E9EDF2";
                case ESTIMATE -> "F5F6F8";
                case CROSS -> "E6EFFB";
                case PIVOT -> "FFE08A";
                default -> "";
            };
            if (!fill.isEmpty()) {
                style.setFillForegroundColor(colour(fill));
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
        });
    }

    /**
     * {@link #TYPED} shows 14/3 as 4 2/3, and a format without the whole part shows 5 as 5/1. So conditional formats
     * choose, cell by cell; a spreadsheet that lacks them still shows the right number.
     */
    void showFractionsAsWritten(XSSFSheet sheet, String range) {
        CTConditionalFormatting formatting = sheet.getCTWorksheet().addNewConditionalFormatting();
        formatting.setSqref(List.of(range));
        for (String format : List.of(WHOLE, FRACTION)) {
            CTCfRule rule = formatting.addNewCfRule();
            rule.setType(STCfType.EXPRESSION);
            rule.setPriority(formatting.sizeOfCfRuleArray());
            rule.setDxfId(conditionalFormats.computeIfAbsent(format, this::conditionalFormat));
            rule.addFormula("IF(ISNUMBER(A1),ABS(A1-ROUND(A1,0))" + (format.equals(WHOLE) ? "<" : ">=") + "1E-9)");
        }
    }

    private int conditionalFormat(String format) {
        CTDxf difference = CTDxf.Factory.newInstance();
        CTNumFmt numberFormat = difference.addNewNumFmt();
        numberFormat.setNumFmtId(format(format));
        numberFormat.setFormatCode(format);
        return workbook.getStylesSource().putDxf(difference) - 1;
    }

    private XSSFCellStyle style(String name, Consumer<XSSFCellStyle> setUp) {
        return styles.computeIfAbsent(name, absent -> {
            XSSFCellStyle style = workbook.createCellStyle();
            setUp.accept(style);
            return style;
        });
    }

    private short format(String format) {
        return workbook.createDataFormat().getFormat(format);
    }

    private XSSFFont font(int size, boolean bold, String colour) {
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) size);
        font.setBold(bold);
        font.setColor(colour(colour));
        return font;
    }

    private static void box(XSSFCellStyle style, BorderStyle border) {
        style.setBorderTop(border);
        style.setBorderBottom(border);
        style.setBorderLeft(border);
        style.setBorderRight(border);
        for (BorderSide side : List.of(BorderSide.TOP, BorderSide.BOTTOM, BorderSide.LEFT, BorderSide.RIGHT)) {
            style.setBorderColor(side, colour(border == BorderStyle.THIN ? "9AA5B1" : "1D2630"));
        }
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex(hex));
    }
}
