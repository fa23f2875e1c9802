package org.lpgrade.app.desk.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Color;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Drawing;
import org.apache.poi.ss.usermodel.ExtendedColor;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Picture;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Shape;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFPicture;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.desk.sheet.SheetLook.CellLook;
import org.lpgrade.app.desk.sheet.SheetLook.Placed;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.report.student.ExcelFile;

/** Reads from an Excel workbook what marking passes over: colours, borders, sizes, number formats and pictures. */
final class ExcelLooks {
    private static final int MOST_MEGABYTES = 128;
    private static final int ROW_PIXELS = 20;

    private final Workbook workbook;
    private final DataFormatter formats = new DataFormatter(Locale.US);
    private final Map<Short, String> styles = new HashMap<>();

    private ExcelLooks(Workbook workbook) {
        this.workbook = workbook;
    }

    /** By the sheet's name. Empty for other formats, and for a workbook that POI refuses or that is too large for it. */
    static Map<String, SheetLook> of(byte[] content) {
        if (ExcelFile.survey(content)
                .filter(file -> file.megabytesToEdit() <= MOST_MEGABYTES)
                .isEmpty()) {
            return Map.of();
        }
        // The survey has bounded the unpacked size, and POI's own limit refuses ordinary files with bloated styles.
        ZipSecureFile.setMinInflateRatio(0);
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(content))) {
            ExcelLooks reader = new ExcelLooks(workbook);
            Map<String, SheetLook> looks = new HashMap<>();
            workbook.forEach(sheet -> looks.put(sheet.getSheetName(), reader.look(sheet)));
            return looks;
        } catch (IOException | RuntimeException | StackOverflowError refusal) {
            return Map.of();
        }
    }

    private SheetLook look(Sheet sheet) {
        Map<Address, CellLook> cells = new HashMap<>();
        Map<Integer, Integer> heights = new HashMap<>();
        int columns = SheetGrid.MOST_COLUMNS;
        for (Row row : sheet) {
            if (row.getHeight() != sheet.getDefaultRowHeight()) {
                heights.put(row.getRowNum(), Units.pointsToPixel(row.getHeightInPoints()));
            }
            columns = Math.max(columns, row.getLastCellNum());
            for (Cell cell : row) {
                String css = styles.computeIfAbsent(cell.getCellStyle().getIndex(), index -> css(cell.getCellStyle()));
                cells.put(new Address(cell.getRowIndex(), cell.getColumnIndex()), new CellLook(css, shown(cell)));
            }
        }
        Map<Integer, Integer> widths = new HashMap<>();
        for (int column = 0; column < columns; column++) {
            widths.put(column, Math.round(sheet.getColumnWidthInPixels(column)));
        }
        List<Range> merged = sheet.getMergedRegions().stream()
                .map(region -> new Range(
                        new Address(region.getFirstRow(), region.getFirstColumn()),
                        new Address(region.getLastRow(), region.getLastColumn())))
                .toList();
        return new SheetLook(cells, widths, heights, merged, pictures(sheet));
    }

    private @Nullable String shown(Cell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        CellStyle style = cell.getCellStyle();
        // A script stores zero or nothing for a formula, whose value the reader then calculates.
        boolean isNumber = type == CellType.NUMERIC && (cell.getCellType() == type || cell.getNumericCellValue() != 0);
        return !isNumber || style.getDataFormat() == 0
                ? null
                : formats.formatCellValue(cell).strip();
    }

    private String css(CellStyle style) {
        Font font = workbook.getFontAt(style.getFontIndex());
        StringBuilder css = new StringBuilder()
                .append(font.getBold() ? "font-weight:600;" : "")
                .append(font.getItalic() ? "font-style:italic;" : "")
                .append(font.getStrikeout() ? "text-decoration:line-through;" : "")
                .append(style.getWrapText() ? "white-space:pre-wrap;" : "")
                .append(border("top", style.getBorderTop()))
                .append(border("right", style.getBorderRight()))
                .append(border("bottom", style.getBorderBottom()))
                .append(border("left", style.getBorderLeft()))
                .append(
                        switch (style.getAlignment()) {
                            case CENTER, CENTER_SELECTION -> "text-align:center;";
                            case LEFT -> "text-align:left;";
                            case RIGHT -> "text-align:right;";
                            default -> "";
                        });
        hex(colourOf(font)).ifPresent(ink -> css.append("color:#" + ink + ";"));
        if (style.getFillPattern() == FillPatternType.SOLID_FOREGROUND) {
            hex(style.getFillForegroundColorColor()).ifPresent(fill -> css.append("background-color:#" + fill + ";"));
        }
        return css.toString();
    }

    /** A double line of one pixel is drawn as a plain one, but wins over the neighbour's grid line. */
    private static String border(String side, BorderStyle line) {
        return switch (line) {
            case NONE -> "";
            case MEDIUM, THICK, DOUBLE -> "border-" + side + ":2px solid #555;";
            default -> "border-" + side + ":1px double #777;";
        };
    }

    private @Nullable Color colourOf(Font font) {
        if (font instanceof HSSFFont old && workbook instanceof HSSFWorkbook palette) {
            return old.getHSSFColor(palette);
        }
        return font instanceof XSSFFont modern ? modern.getXSSFColor() : null;
    }

    private static Optional<String> hex(@Nullable Color colour) {
        if (colour instanceof HSSFColor old) {
            short[] rgb = old.getTriplet();
            return Optional.of(String.format(Locale.ROOT, "%02x%02x%02x", rgb[0], rgb[1], rgb[2]));
        }
        return colour instanceof ExtendedColor modern
                ? Optional.ofNullable(modern.getTint() != 0 ? modern.getRGBWithTint() : modern.getRGB())
                        .map(HexFormat.of()::formatHex)
                : Optional.empty();
    }

    private static List<Placed> pictures(Sheet sheet) {
        Drawing<?> drawing = sheet.getDrawingPatriarch();
        List<Placed> pictures = new ArrayList<>();
        for (Shape shape : drawing == null ? List.<Shape>of() : drawing) {
            if (shape instanceof Picture picture
                    && picture.getAnchor() instanceof ClientAnchor anchor
                    && picture.getPictureData() != null) {
                pictures.add(placed(picture, anchor, sheet));
            }
        }
        return pictures;
    }

    /** A picture is either stretched between two cells, or hung from one with a size of its own. */
    private static Placed placed(Picture picture, ClientAnchor anchor, Sheet sheet) {
        Address corner = new Address(Math.max(0, anchor.getRow1()), Math.max(0, anchor.getCol1()));
        int rows = Math.min(anchor.getRow2() - corner.row(), SheetGrid.MOST_ROWS);
        int columns = Math.min(anchor.getCol2() - corner.column(), SheetGrid.MOST_COLUMNS);
        int width = IntStream.range(0, columns)
                .map(k -> Math.round(sheet.getColumnWidthInPixels(corner.column() + k)))
                .sum();
        int height = rows * ROW_PIXELS;
        if ((rows <= 0 || columns <= 0) && picture instanceof XSSFPicture modern) {
            var shape = modern.getCTPicture().getSpPr();
            if (shape != null && shape.isSetXfrm() && shape.getXfrm().isSetExt()) {
                width = (int) (shape.getXfrm().getExt().getCx() / Units.EMU_PER_PIXEL);
                height = (int) (shape.getXfrm().getExt().getCy() / Units.EMU_PER_PIXEL);
                rows = Math.min(height / ROW_PIXELS, SheetGrid.MOST_ROWS);
            }
        }
        Address end = new Address(corner.row() + Math.max(0, rows), corner.column() + Math.max(0, columns));
        return new Placed(
                new Range(corner, end),
                width,
                height,
                Image.of(picture.getPictureData().getData()).orElse(null));
    }
}
