package org.lpgrade.input.formula;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Range;

/** Our grids as POI's evaluator sees a workbook. So one evaluator serves every format, and no file is opened twice. */
final class PoiWorkbook extends PoiWorkbookWithoutNames {
    /** Every value that a formula uses is fetched through this. */
    interface Values {
        @Nullable
        Content at(Grid grid, Address address);
    }

    private final class PoiSheet implements EvaluationSheet {
        private final Grid grid;

        PoiSheet(Grid grid) {
            this.grid = grid;
        }

        @Override
        public @Nullable EvaluationCell getCell(int row, int column) {
            Address address = new Address(row, column);
            if (formula != null
                    && formula.sheet().equals(this)
                    && formula.address().equals(address)) {
                return formula;
            }
            Content content = values.at(grid, address);
            return content == null ? null : new PoiCell(this, address, content, List.of(), null);
        }

        @Override
        public int getLastRowNum() {
            return grid.lastRow();
        }

        @Override
        public boolean isRowHidden(int row) {
            return false;
        }

        @Override
        public void clearAllCachedResultValues() {}
    }

    private final List<Grid> grids;
    private final List<PoiSheet> sheets;
    private final Values values;
    private @Nullable PoiCell formula;

    PoiWorkbook(List<Grid> grids, Values values) {
        this.grids = grids;
        this.sheets = grids.stream().map(PoiSheet::new).toList();
        this.values = values;
    }

    int indexOf(Grid grid) {
        return grids.indexOf(grid);
    }

    /** Makes this cell the workbook's one formula. */
    EvaluationCell formulaCell(Grid grid, Address address, Ptg[] tokens, @Nullable Range array) {
        formula = new PoiCell(getSheet(indexOf(grid)), address, new Content.Uncalculated(), List.of(tokens), array);
        return formula;
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        return ((PoiCell) cell).tokens().toArray(Ptg[]::new);
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return sheets.get(index);
    }

    @Override
    public String getSheetName(int index) {
        return grids.get(index).name();
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return indexOf(((PoiSheet) sheet).grid);
    }

    @Override
    public int getSheetIndex(String name) {
        return IntStream.range(0, grids.size())
                .filter(index -> getSheetName(index).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(PoiWorkbook::declined);
    }

    @Override
    public ExternalSheet getExternalSheet(String first, @Nullable String last, int workbook) {
        if (workbook > 0) {
            throw declined();
        }
        return last == null ? new ExternalSheet(null, first) : new ExternalSheetRange(null, first, last);
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
        return new Ref3DPxg(inThisFile(sheet), cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
        return new Area3DPxg(inThisFile(sheet), area);
    }

    private static SheetIdentifier inThisFile(SheetIdentifier sheet) {
        if (sheet.getBookName() != null) {
            throw declined();
        }
        return sheet;
    }

    @Override
    public UDFFinder getUDFFinder() {
        return AggregatingUDFFinder.DEFAULT;
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public void clearAllCachedResultValues() {}
}
