package org.lpgrade.exercise.simplex.roles;

import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.number.Likeness;

/** Recognises a column of the ratios b_i / a_ij, which could otherwise be mistaken for one more variable's. */
public final class RatioColumns {
    private RatioColumns() {}

    /**
     * Whether {@code column} holds the column {@code rhs} divided by one of {@code others}, going by the written
     * numbers.
     */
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
