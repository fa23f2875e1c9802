package org.lpgrade.lp;

import java.util.List;
import org.lpgrade.math.Rational;

/** Problems as plain text, in the form that an assignment file reads back. */
public final class Notation {
    private Notation() {}

    /** Such as {@code -x1 + 1/2 x3}. Zero terms are left out, and an empty sum is {@code 0}. */
    public static String expression(List<Rational> coefficients, List<String> variables) {
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < coefficients.size(); j++) {
            Rational coefficient = coefficients.get(j);
            if (coefficient.isZero()) {
                continue;
            }
            boolean negative = coefficient.signum() < 0;
            text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
            text.append(term(coefficient.abs(), variables.get(j)));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Such as {@code 2x1 + 7x2 - 5}. */
    public static String expression(List<Rational> coefficients, List<String> variables, Rational constant) {
        String terms = expression(coefficients, variables);
        return terms.equals("0") ? constant.toString() : terms + addend(constant);
    }

    /** What follows a sum to add this number to it: {@code " + 5"}, {@code " - 5"}, or nothing for 0. */
    public static String addend(Rational number) {
        return number.isZero() ? "" : (number.signum() < 0 ? " - " : " + ") + number.abs();
    }

    /** Such as {@code -2x1 + 3x2 <= 14}. */
    public static String constraint(Constraint constraint, List<String> variables) {
        return expression(constraint.coefficients(), variables) + " "
                + constraint.relation().symbol() + " " + constraint.rhs();
    }

    /** Such as {@code 2x1 + 7x2 -> max}. */
    public static String objective(LinearProgram program) {
        return expression(program.costs(), program.variables(), program.constant())
                + (program.sense() == Sense.MAXIMIZE ? " -> max" : " -> min");
    }

    /**
     * No space in {@code 2x1}, but one in {@code 1/2 x1}, {@code 2 chairs} and {@code 2 e1}, which would read as an
     * exponent.
     */
    private static String term(Rational size, String variable) {
        if (size.equals(Rational.ONE)) {
            return variable;
        }
        return size + (size.isWhole() && variable.matches("[\\p{L}&&[^eE]]\\P{L}*") ? "" : " ") + variable;
    }
}
