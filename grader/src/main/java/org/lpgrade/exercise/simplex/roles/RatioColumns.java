package org.lpgrade.exercise.simplex.roles;

import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.number.Likeness;

/** Knows a column of the ratios b_i / a_ij, which stands just where one more variable's column could. */
public final class RatioColumns {
    private RatioColumns() {}

    /** Whether a column of the sheet has every ratio of {@code rhs} to one of the others, by the numbers written. */
    public static boolean fill(List<Line> lines, int column, int rhs, List<Integer> others) {
        return Lists.any(others, other -> other != column && other != rhs && areFor(lines, column, rhs, other));
    }

    private static boolean areFor(List<Line> lines, int column, int rhs, int divisors) {
        boolean telling = false;
        for (Line line : lines) {
            Rational divisor = line.at(divisors).value().constant();
            if (divisor.signum() > 0) {
                if (!line.at(column).isNumber()
                        || !Likeness.isNear(
                                line.at(column), line.at(rhs).value().over(divisor))) {
                    return false;
                }
                telling |=
                        !divisor.equals(Rational.ONE) && !line.at(rhs).value().isZero();
            }
        }
        return telling;
    }
}
