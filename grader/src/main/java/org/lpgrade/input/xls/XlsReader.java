package org.lpgrade.input.xls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFPicture;
import org.apache.poi.hssf.usermodel.HSSFShape;
import org.apache.poi.hssf.usermodel.HSSFShapeContainer;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.input.DateSystem;
import org.lpgrade.input.Formula;
import org.lpgrade.input.Grid;
import org.lpgrade.input.NumberDisplay;
import org.lpgrade.input.Picture;
import org.lpgrade.input.Range;
import org.lpgrade.input.ReadingBudget;

/** Copies an Excel 97 workbook out of POI's model. */
public final class XlsReader {
    private final ReadingBudget budget;
    private final Map<Short, NumberDisplay> displays = new HashMap<>();

    public XlsReader(ReadingBudget budget) {
        this.budget = budget;
    }

    public List<Grid> read(HSSFWorkbook workbook) {
        DateSystem calendar =
                workbook.getInternalWorkbook().isUsing1904DateWindowing() ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
        List<Grid> grids = new ArrayList<>();
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            HSSFSheet sheet = workbook.getSheetAt(i);
            Grid grid = new Grid(sheet.getSheetName(), budget);
            for (Row row : sheet) {
                for (Cell cell : row) {
                    budget.step();
                    Address address = new Address(cell.getRowIndex(), cell.getColumnIndex());
                    grid.put(display(cell.getCellStyle()).entry(address, value(cell), formula(cell), calendar));
                }
            }
            sheet.getMergedRegions().forEach(region -> grid.merge(range(region)));
            pictures(sheet).forEach(grid::add);
            grid.setHidden(workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i));
            grids.add(grid);
        }
        return grids;
    }

    private @Nullable Content value(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> Grid.number(cell.getNumericCellValue());
            case STRING -> Grid.text(budget.keep(cell.getStringCellValue()));
            case BOOLEAN -> Grid.truth(cell.getBooleanCellValue());
            case ERROR ->
                new Content.ErrorValue(
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> null;
        };
    }

    private @Nullable Formula formula(Cell cell) {
        if (cell.getCellType() != CellType.FORMULA) {
            return null;
        }
        Formula formula;
        try {
            formula = new Formula(
                    cell.getCellFormula(),
                    cell.isPartOfArrayFormulaGroup() ? range(cell.getArrayFormulaRange()) : null);
        } catch (RuntimeException cannotBeWrittenOut) {
            // A data table or a call of an add-in: its stored result is all that we need.
            return null;
        }
        budget.keep(formula.text());
        return formula;
    }

    private NumberDisplay display(CellStyle style) {
        return displays.computeIfAbsent(style.getDataFormat(), id -> {
            String code = style.getDataFormatString();
            return code == null || code.startsWith("reserved-") ? NumberDisplay.ofBuiltIn(id) : NumberDisplay.of(code);
        });
    }

    private static List<Picture> pictures(HSSFSheet sheet) {
        try {
            HSSFShapeContainer drawing = sheet.getDrawingPatriarch();
            return drawing == null
                    ? List.of()
                    : drawing.getChildren().stream()
                            .filter(XlsReader::holdsPicture)
                            .map(shape -> shape.getAnchor() instanceof HSSFClientAnchor anchor
                                    ? new Picture(new Address(anchor.getRow1(), anchor.getCol1()))
                                    : Picture.SOMEWHERE)
                            .toList();
        } catch (RuntimeException unknownDrawing) {
            // Something is drawn that POI cannot name, so a person should look.
            return List.of(Picture.SOMEWHERE);
        }
    }

    private static boolean holdsPicture(HSSFShape shape) {
        return shape instanceof HSSFPicture
                || (shape instanceof HSSFShapeContainer group
                        && group.getChildren().stream().anyMatch(XlsReader::holdsPicture));
    }

    private static Range range(CellRangeAddress cells) {
        return new Range(
                new Address(cells.getFirstRow(), cells.getFirstColumn()),
                new Address(cells.getLastRow(), cells.getLastColumn()));
    }
}
