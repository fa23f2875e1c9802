package org.lpgrade.input.formula;

import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.jspecify.annotations.Nullable;

/** The part of POI's interfaces that we decline: defined names, tables and other files. Each fails its formula. */
abstract class PoiWorkbookWithoutNames implements EvaluationWorkbook, FormulaParsingWorkbook {
    @Override
    public ExternalSheet getExternalSheet(int index) {
        throw declined();
    }

    @Override
    public int convertFromExternSheetIndex(int index) {
        throw declined();
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        throw declined();
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int workbook) {
        throw declined();
    }

    @Override
    public EvaluationName getName(NamePtg name) {
        throw declined();
    }

    @Override
    public @Nullable EvaluationName getName(String name, int sheet) {
        return null;
    }

    @Override
    public String resolveNameXText(NameXPtg name) {
        throw declined();
    }

    @Override
    public Name createName() {
        throw declined();
    }

    @Override
    public Table getTable(String name) {
        throw declined();
    }

    /** POI parses a function that is newer than Excel 2003 as a name. */
    @Override
    public Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
        if (sheet != null || !name.equalsIgnoreCase("IFERROR")) {
            throw declined();
        }
        return new NameXPxg(null, name);
    }

    @Override
    public int getExternalSheetIndex(String sheet) {
        throw declined();
    }

    @Override
    public int getExternalSheetIndex(String workbook, String sheet) {
        throw declined();
    }

    static UnsupportedOperationException declined() {
        return new UnsupportedOperationException("names and links are not followed");
    }
}
