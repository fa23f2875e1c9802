package org.lpgrade.input.formula;

import java.util.Set;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.lpgrade.input.Formula;

/**
 * Parses only formulas whose cost is bounded. POI cannot be interrupted but when it reads a cell, so whatever could
 * take long or fill the heap between two readings is refused beforehand: REPT, a huge matrix, rounding to a billion
 * places. So are functions such as RAND and TODAY, which would give another mark on another run.
 */
final class SafeFormulas {
    private static final int LONGEST = 1000;
    private static final int WIDEST_MATRIX = 200;
    private static final int MOST_PLACES = 30;

    private static final Set<String> PLAIN = Set.of(
            "ABS",
            "AND",
            "AVERAGE",
            "CHOOSE",
            "COLUMN",
            "COLUMNS",
            "COUNT",
            "COUNTA",
            "COUNTIF",
            "FALSE",
            "HLOOKUP",
            "IF",
            "INT",
            "ISBLANK",
            "ISERR",
            "ISERROR",
            "ISNA",
            "ISNUMBER",
            "ISTEXT",
            "LARGE",
            "LOOKUP",
            "MATCH",
            "MAX",
            "MIN",
            "MOD",
            "NA",
            "NOT",
            "OR",
            "POWER",
            "PRODUCT",
            "ROW",
            "ROWS",
            "SIGN",
            "SMALL",
            "SQRT",
            "SUM",
            "SUMIF",
            "TRUE",
            "VALUE",
            "VLOOKUP");

    private static final Set<String> ROUNDING = Set.of("ROUND", "ROUNDDOWN", "ROUNDUP", "TRUNC");

    /** Their arguments are worked out for a whole range at once, in memory. */
    private static final Set<String> MATRIX =
            Set.of("INDEX", "MDETERM", "MINVERSE", "MMULT", "SUMPRODUCT", "TRANSPOSE");

    /** Their results can be far larger than their arguments. */
    private static final Set<String> GROWING = Set.of("CONCATENATE", "OFFSET");

    private SafeFormulas() {}

    /** Throws an unchecked exception for a formula that is malformed or is not known to be safe. */
    static Ptg[] parse(Formula formula, FormulaParsingWorkbook workbook, int sheet) {
        require(formula.text().length() <= LONGEST);
        boolean isMatrix = formula.array() != null;
        Ptg[] tokens =
                FormulaParser.parse(formula.text(), workbook, isMatrix ? FormulaType.ARRAY : FormulaType.CELL, sheet);
        boolean grows = false;
        for (int i = 0; i < tokens.length; i++) {
            Ptg token = tokens[i];
            require(!(token instanceof ArrayPtg));
            if (token instanceof AbstractFunctionPtg function && !function.isExternalFunction()) {
                String name = function.getName();
                require(PLAIN.contains(name)
                        || MATRIX.contains(name)
                        || GROWING.contains(name)
                        || isRounding(tokens, i));
                isMatrix |= MATRIX.contains(name);
                grows |= GROWING.contains(name);
            } else if (token instanceof StringPtg text) {
                tokens[i] = new StringPtg(PoiCell.withoutWildcards(text.getValue()));
            }
            grows |= token instanceof ConcatPtg || token instanceof RangePtg || isWide(token);
        }
        require(!(isMatrix && grows));
        return tokens;
    }

    /** Tokens come in postfix order, so the number of places stands just before the function. */
    private static boolean isRounding(Ptg[] tokens, int at) {
        AbstractFunctionPtg function = (AbstractFunctionPtg) tokens[at];
        return ROUNDING.contains(function.getName())
                && (function.getNumberOfOperands() == 1
                        || (tokens[at - 1] instanceof IntPtg places && places.getValue() <= MOST_PLACES));
    }

    private static boolean isWide(Ptg token) {
        return token instanceof AreaPtgBase area
                && (area.getFirstRow() < 0
                        || area.getLastRow() - area.getFirstRow() >= WIDEST_MATRIX
                        || area.getLastColumn() - area.getFirstColumn() >= WIDEST_MATRIX);
    }

    private static void require(boolean safe) {
        if (!safe) {
            throw new UnsupportedOperationException("the formula's cost has no bound");
        }
    }
}
