package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.lpgrade.exercise.Precision;
import org.lpgrade.lp.Constraint;
import org.lpgrade.math.Rational;

/**
 * How a written line differs from a right one.
 *
 * @param right the multiple of the right line that is nearest to the written one
 * @param coefficients the variables whose coefficients differ
 */
record ConstraintDifference(Constraint right, List<Integer> coefficients, boolean rhs, boolean relation) {
    /** Any multiple of a constraint is the same constraint. */
    static ConstraintDifference between(Constraint written, Constraint right, OptionalInt decimals) {
        ConstraintDifference difference = upToSign(written, right, decimals);
        // A scaled line would differ in every number, so try a scale only when nearly all differ.
        if (difference.hasRightNumbers() || difference.agreeing() > 1) {
            return difference;
        }
        for (int v = 0; v < right.coefficients().size(); v++) {
            Rational mine = written.coefficients().get(v);
            Rational theirs = right.coefficients().get(v);
            if (!mine.isZero() && !theirs.isZero()) {
                ConstraintDifference scaled = plain(written, times(right, mine.over(theirs)), decimals);
                // One number agrees by the choice of the factor, and proves nothing.
                return scaled.size() < difference.size() && (scaled.size() == 0 || scaled.agreeing() > 1)
                        ? scaled
                        : difference;
            }
        }
        return difference;
    }

    static ConstraintDifference upToSign(Constraint written, Constraint right, OptionalInt decimals) {
        ConstraintDifference same = plain(written, right, decimals);
        ConstraintDifference negated = same.size() == 0 ? same : plain(written, right.negated(), decimals);
        return negated.size() < same.size() ? negated : same;
    }

    /** How many numbers other than 0 are right. */
    int agreeing() {
        int agreeing = rhs || right.rhs().isZero() ? 0 : 1;
        for (int v = 0; v < right.coefficients().size(); v++) {
            agreeing += right.coefficients().get(v).isZero() || coefficients.contains(v) ? 0 : 1;
        }
        return agreeing;
    }

    /** How many parts differ: coefficients, the right-hand side and the relation. */
    int size() {
        return coefficients.size() + (rhs ? 1 : 0) + (relation ? 1 : 0);
    }

    boolean hasRightNumbers() {
        return coefficients.isEmpty() && !rhs;
    }

    private static ConstraintDifference plain(Constraint written, Constraint right, OptionalInt decimals) {
        List<Integer> differing = new ArrayList<>();
        for (int v = 0; v < right.coefficients().size(); v++) {
            if (!agrees(written.coefficients().get(v), right.coefficients().get(v), decimals)) {
                differing.add(v);
            }
        }
        return new ConstraintDifference(
                right,
                differing,
                !agrees(written.rhs(), right.rhs(), decimals),
                written.relation() != right.relation());
    }

    private static boolean agrees(Rational written, Rational right, OptionalInt decimals) {
        return written.equals(right) || new Precision(decimals).isRounding(written, right);
    }

    private static Constraint times(Constraint row, Rational factor) {
        return new Constraint(
                row.coefficients().stream().map(factor::times).toList(),
                factor.signum() < 0 ? row.relation().reversed() : row.relation(),
                row.rhs().times(factor));
    }
}
