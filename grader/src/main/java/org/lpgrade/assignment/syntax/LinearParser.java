package org.lpgrade.assignment.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lpgrade.math.Rational;

/**
 * Reads a linear expression as people type it. Products go from left to right, so {@code 1/2x1} is half of x1. Every
 * method throws {@link SyntaxException} rather than guess.
 */
public final class LinearParser {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?|\\.\\d+");
    private static final Pattern NAME = Pattern.compile("(\\p{L}++(?:_\\p{L}++)*+)(?:_?(\\d+))?");
    private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern VULGAR_FRACTION = Pattern.compile("(\\d*)([¼-¾⅐-⅞])");
    private static final Pattern BRACED_INDEX = Pattern.compile("_\\{(\\w+)}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final BigInteger TOO_LONG = BigInteger.TEN.pow(AssignmentLimits.DIGITS);

    private final String text;
    private int position;
    private int depth;

    private LinearParser(String text) {
        this.text = text;
    }

    public static Linear expression(String typed) {
        LinearParser parser = new LinearParser(plain(typed));
        Linear sum = parser.sum();
        if (parser.next() != 0) {
            throw parser.unexpected();
        }
        return sum;
    }

    public static Rational number(String typed) {
        Linear value = expression(typed);
        if (!value.isConstant()) {
            throw new SyntaxException("number-needed");
        }
        return value.constant();
    }

    /** The same text in keyboard characters: subscripts, dashes, ≤ and ½ are spelled out, and spaces are single. */
    public static String plain(String typed) {
        if (typed.length() > AssignmentLimits.LINE_LENGTH) {
            throw new SyntaxException("long-line", Map.of("most", AssignmentLimits.LINE_LENGTH));
        }
        String fractions = VULGAR_FRACTION
                .matcher(typed)
                .replaceAll(found -> found.group(1).isEmpty() ? "($2)" : "($1+$2)");
        StringBuilder text = new StringBuilder();
        // A square must not pass for an index, as it would after normalising.
        for (char c : Normalizer.normalize(fractions.replace("²", "^2").replace("³", "^3"), Normalizer.Form.NFKC)
                .toCharArray()) {
            switch (c) {
                case '−', '–', '—', '‐', '‒' -> text.append('-');
                case '·', '×', '⋅', '∙', '•', '∗' -> text.append('*');
                case '⁄', '∕', '÷' -> text.append('/');
                case '≤', '⩽', '≦' -> text.append("<=");
                case '≥', '⩾', '≧' -> text.append(">=");
                case '→', '⟶', '⇒' -> text.append("->");
                default -> text.append(Character.getType(c) == Character.FORMAT ? "" : c);
            }
        }
        return SPACES.matcher(BRACED_INDEX.matcher(text).replaceAll("_$1"))
                .replaceAll(" ")
                .strip();
    }

    private Linear sum() {
        Linear sum = product();
        while (next() == '+' || next() == '-') {
            sum = bounded(sum.plus(product()));
        }
        return sum;
    }

    private Linear product() {
        Linear product = signedFactor();
        while (true) {
            if (take('/')) {
                product = divide(product, signedFactor());
            } else if (take('*')) {
                product = multiply(product, signedFactor());
            } else if (next() == '(' || Character.isLetter(next())) {
                product = multiply(product, factor());
            } else {
                return product;
            }
        }
    }

    /** Two signs are allowed, as in {@code x1 + -2x2}. */
    private Linear signedFactor() {
        take('+');
        return take('-') ? (take('-') ? factor() : factor().times(Rational.MINUS_ONE)) : factor();
    }

    private Linear factor() {
        if (take('(')) {
            if (++depth > AssignmentLimits.DEPTH) {
                throw new SyntaxException("deep-brackets", Map.of("most", AssignmentLimits.DEPTH));
            }
            Linear inner = sum();
            if (!take(')')) {
                throw next() == 0 ? new SyntaxException("open-bracket") : unexpected();
            }
            depth--;
            return inner;
        }
        Matcher number = here(NUMBER);
        if (number.lookingAt()) {
            position = number.end();
            return Linear.of(decimal(number.group()));
        }
        Matcher name = here(NAME);
        if (name.lookingAt()) {
            position = name.end();
            return Linear.of(VariableNames.of(name.group(1), Objects.requireNonNullElse(name.group(2), "")));
        }
        throw unexpected();
    }

    private Rational decimal(String digits) {
        if (digits.chars().filter(Character::isDigit).count() > AssignmentLimits.DIGITS) {
            throw tooManyDigits();
        }
        if (THOUSANDS.matcher(digits).matches()) {
            throw new SyntaxException(
                    "thousands",
                    Map.of("typed", digits, "whole", digits.replace(",", ""), "decimal", digits.replace(',', '.')));
        }
        Matcher exponent = here(EXPONENT);
        if (exponent.lookingAt()) {
            throw new SyntaxException("exponent", Map.of("typed", digits + exponent.group()));
        }
        return Rational.of(new BigDecimal(digits.replace(',', '.')));
    }

    private static Linear multiply(Linear left, Linear right) {
        if (!left.isConstant() && !right.isConstant()) {
            throw new SyntaxException("product", Map.of("left", firstVariable(left), "right", firstVariable(right)));
        }
        return bounded(left.isConstant() ? right.times(left.constant()) : left.times(right.constant()));
    }

    private static Linear divide(Linear left, Linear right) {
        if (!right.isConstant()) {
            throw new SyntaxException("quotient", Map.of("name", firstVariable(right)));
        }
        if (right.constant().isZero()) {
            throw new SyntaxException("division-by-zero");
        }
        return bounded(left.times(Rational.ONE.over(right.constant())));
    }

    private static String firstVariable(Linear sum) {
        return sum.terms().keySet().iterator().next();
    }

    private static Linear bounded(Linear sum) {
        if (Stream.concat(sum.terms().values().stream(), Stream.of(sum.constant()))
                .anyMatch(a -> a.numerator().abs().max(a.denominator()).compareTo(TOO_LONG) > 0)) {
            throw tooManyDigits();
        }
        return sum;
    }

    private static SyntaxException tooManyDigits() {
        return new SyntaxException("long-number", Map.of("most", AssignmentLimits.DIGITS));
    }

    private SyntaxException unexpected() {
        char found = next();
        if (found == 0) {
            return text.isEmpty()
                    ? new SyntaxException("no-term")
                    : new SyntaxException("no-last-term", Map.of("text", text));
        }
        if (found == '^') {
            return new SyntaxException("power");
        }
        return new SyntaxException(
                Character.isDigit(found) ? "no-sign" : "unreadable", Map.of("text", text.substring(position)));
    }

    /** The next character after any spaces, or 0 at the end. */
    private char next() {
        while (position < text.length() && text.charAt(position) <= ' ') {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean take(char symbol) {
        boolean found = next() == symbol;
        if (found) {
            position++;
        }
        return found;
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length());
    }
}
