package org.lpgrade.input.formula;

import java.util.List;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Range;

/**
 * A cell as POI's evaluator sees it: a constant, or the one formula that is being evaluated.
 *
 * @param tokens empty for a constant
 */
record PoiCell(
        EvaluationSheet sheet,
        Address address,
        Content content,
        List<Ptg> tokens,
        @Nullable Range array) implements EvaluationCell {
    /** No number is this long, and joining longer texts again and again would fill the heap. */
    private static final int LONGEST_TEXT = 255;

    private static final char HIDDEN_STAR = '\1';

    /** Any other error may be ours: a function that POI lacks, or text such as 0,5 that is a number elsewhere. */
    private static final List<ErrorEval> SURE_ERRORS = List.of(ErrorEval.DIV_ZERO, ErrorEval.NA, ErrorEval.REF_INVALID);

    /** A look-up turns asterisks into a regular expression, which can take for ever. */
    static String withoutWildcards(String text) {
        return text.replace('*', HIDDEN_STAR);
    }

    static @Nullable Content contentOf(ValueEval result) {
        if (result instanceof NumberEval number) {
            return Grid.number(number.getNumberValue());
        }
        if (result instanceof StringEval text) {
            return Grid.text(text.getStringValue().replace(HIDDEN_STAR, '*'));
        }
        if (result instanceof BoolEval truth) {
            return Grid.truth(truth.getBooleanValue());
        }
        return result instanceof ErrorEval error && SURE_ERRORS.contains(error)
                ? new Content.ErrorValue(error.getErrorString())
                : new Content.Uncalculated();
    }

    @Override
    public CellType getCellType() {
        return tokens.isEmpty() ? getCachedFormulaResultType() : CellType.FORMULA;
    }

    @Override
    public CellType getCachedFormulaResultType() {
        if (content instanceof Content.Numeric) {
            return CellType.NUMERIC;
        }
        if (content instanceof Content.Text) {
            return getBooleanCellValue() || content.equals(Grid.truth(false)) ? CellType.BOOLEAN : CellType.STRING;
        }
        return content instanceof Content.ErrorValue ? CellType.ERROR : CellType.BLANK;
    }

    @Override
    public double getNumericCellValue() {
        return ((Content.Numeric) content).value();
    }

    @Override
    public String getStringCellValue() {
        String text = ((Content.Text) content).text();
        return withoutWildcards(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    @Override
    public boolean getBooleanCellValue() {
        return content.equals(Grid.truth(true));
    }

    @Override
    public int getErrorCellValue() {
        return FormulaError.forString(((Content.ErrorValue) content).code()).getCode();
    }

    @Override
    public boolean isPartOfArrayFormulaGroup() {
        return array != null;
    }

    @Override
    public CellRangeAddress getArrayFormulaRange() {
        Range cells = array == null ? Range.of(address) : array;
        return new CellRangeAddress(
                cells.first().row(),
                cells.last().row(),
                cells.first().column(),
                cells.last().column());
    }

    @Override
    public Object getIdentityKey() {
        return this;
    }

    @Override
    public EvaluationSheet getSheet() {
        return sheet;
    }

    @Override
    public int getRowIndex() {
        return address.row();
    }

    @Override
    public int getColumnIndex() {
        return address.column();
    }
}
