package org.lpgrade.exercise.simplex.cells;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/** A computation written out for a student to follow, such as {@code 3 − (2·1)/4 = 5/2}. */
public final class FormulaText {
    private FormulaText() {}

    /**
     * The name of the finding's fact that holds the computation. After an earlier slip the right computation does not
     * give the true value, and another name lets the wording say so.
     */
    static String fact(@Nullable MValue truth, MValue result) {
        return truth == null || truth.equals(result) ? "working" : "workingAfterSlip";
    }

    public static String quotient(MValue dividend, MValue divisor) {
        String written = operand(dividend) + "/" + operand(divisor);
        String result = number(dividend.over(divisor.constant()));
        return written.equals(result) ? result : written + " = " + result;
    }

    static String rectangle(MValue old, MValue beside, MValue above, MValue pivot) {
        MValue result = old.minus(beside.times(above.constant()).over(pivot.constant()));
        return number(old) + " − (" + operand(beside) + "·" + operand(above) + ")/" + operand(pivot) + " = "
                + number(result);
    }

    /** c_B·a_j − c_j, or with {@code reversed} c_j − c_B·a_j; a null cost leaves z_j alone. */
    static String priced(List<MValue> basicCosts, List<Rational> column, @Nullable MValue cost, boolean reversed) {
        MValue sum = MValue.ZERO;
        List<String> terms = new ArrayList<>();
        for (int row = 0; row < column.size(); row++) {
            sum = sum.plus(basicCosts.get(row).times(column.get(row)));
            terms.add(operand(basicCosts.get(row)) + "·" + operand(MValue.of(column.get(row))));
        }
        String z = String.join(" + ", terms);
        if (cost == null) {
            return reversed ? "−(" + z + ") = " + number(sum.negate()) : z + " = " + number(sum);
        }
        return reversed
                ? number(cost) + " − (" + z + ") = " + number(cost.minus(sum))
                : z + " − " + operand(cost) + " = " + number(sum.minus(cost));
    }

    /** A rounded number stays the decimal that the student wrote: 0.33 is not 33/100. */
    static String number(MValue value) {
        Rational constant = value.constant();
        boolean decimal = !value.hasM()
                && constant.places() >= 2
                && constant.denominator().compareTo(BigInteger.valueOf(20)) > 0;
        return (decimal ? constant.toDecimal(6).toPlainString() : value.toString()).replace('-', '−');
    }

    private static String operand(MValue value) {
        String text = number(value);
        return text.chars().anyMatch(c -> "−+/".indexOf(c) >= 0) ? "(" + text + ")" : text;
    }
}
