package org.lpgrade.sheet.number;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Limits;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * Reads a number as students type it: {@code −2 1/3}, {@code ½}, {@code 0,25}, {@code 0,(3)}, {@code 4*}, {@code (1)}
 * and sums in M such as {@code 7/5M-2}, which means (7/5)·M − 2. The Cyrillic М, and the ω of some textbooks, stand for
 * M.
 */
public final class NumberText {
    private static final int LONGEST = 200;
    private static final String LOOKALIKES = "−–—‐‑‒―˗⁄∕÷·×⋅∙∗│┃║";
    private static final String ON_THE_KEYBOARD = "--------///*****|||";

    /** A fraction in small digits, which must not run into the whole number before it: 4½ or 4¹/₃. */
    private static final Pattern VULGAR = Pattern.compile("[¼-¾⅐-⅞]|(?<=\\d)[⁰¹²³⁴-⁹]++[/⁄∕]");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern MARKS =
            Pattern.compile("^[≈~*'`|←↑→↓\\p{So} ]+|[*;!|←↑→↓\\p{So} ]+$|(?<=\\d)\\.{2,3}$");
    private static final Pattern RECURRING = Pattern.compile("(\\d{1,9}\\.(\\d{0,9}))\\((\\d{1,9})\\)");
    private static final Pattern OBJECTIVE_NAME = Pattern.compile("-?[wW]");
    private static final Pattern MIXED = Pattern.compile("(\\d+) (\\d+) ?/ ?(\\d+)");
    private static final Pattern DECIMAL =
            Pattern.compile("((?:\\d{1,3}(?: \\d{3})+(?!\\d)|\\d+)(?: ?\\. ?\\d+|\\.)?|\\.\\d+)([eEеЕ][-+]?\\d{1,2})?");

    private final String text;
    private int at;

    private NumberText(String text) {
        this.text = text;
    }

    static Optional<MValue> parse(String typed) {
        if (typed.length() > LONGEST || !couldBeNumber(typed)) {
            return Optional.empty();
        }
        String text = MARKS.matcher(tidy(typed)).replaceAll("");
        if (OBJECTIVE_NAME.matcher(text).matches()) {
            return Optional.empty();
        }
        NumberText parser = new NumberText(text.replace(',', '.'));
        MValue value = parser.sum();
        return parser.peek() == 0 ? Optional.ofNullable(value) : Optional.empty();
    }

    /** One kind of space, minus, slash and times; ½ and subscripts as plain digits. */
    public static String tidy(String typed) {
        if (isPlain(typed)) {
            return typed;
        }
        String text = Normalizer.normalize(VULGAR.matcher(typed).replaceAll(" $0"), Normalizer.Form.NFKC);
        StringBuilder plain = new StringBuilder();
        for (char c : SPACES.matcher(text).replaceAll(" ").strip().toCharArray()) {
            int lookalike = LOOKALIKES.indexOf(c);
            plain.append(lookalike < 0 ? c : ON_THE_KEYBOARD.charAt(lookalike));
        }
        return plain.toString();
    }

    /** Latin and Cyrillic text with single spaces inside, which most cells are. */
    private static boolean isPlain(String typed) {
        for (int k = 0; k < typed.length(); k++) {
            char c = typed.charAt(k);
            boolean innerSpace = c == ' ' && k > 0 && k < typed.length() - 1 && typed.charAt(k - 1) != ' ';
            if (!innerSpace && !(c > ' ' && c < 0x7F) && !(c >= 'А' && c <= 'я')) {
                return false;
            }
        }
        return true;
    }

    /** Most labels fail here, before any pattern runs. */
    private static boolean couldBeNumber(String typed) {
        for (int k = 0; k < typed.length(); k++) {
            char c = typed.charAt(k);
            if (Character.isLetter(c) && !isM(c) && "eEеЕ".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isM(int c) {
        return "MmМмΜωΩwW".indexOf(c) >= 0;
    }

    private @Nullable MValue sum() {
        MValue sum = product();
        while (sum != null && (peek() == '+' || peek() == '-')) {
            MValue term = product();
            sum = term == null ? null : sum.plus(term);
        }
        return sum;
    }

    private @Nullable MValue product() {
        MValue product = factor();
        while (product != null && (peek() == '*' || peek() == '/' || peek() == '(' || isM(peek()))) {
            boolean divide = take('/');
            if (!divide) {
                take('*');
            }
            MValue next = factor();
            if (next == null || (next.hasM() && (divide || product.hasM())) || (divide && next.isZero())) {
                return null;
            }
            product = divide
                    ? product.over(next.constant())
                    : next.hasM() ? next.times(product.constant()) : product.times(next.constant());
        }
        return product;
    }

    private @Nullable MValue factor() {
        if (peek() == '-' || peek() == '+') {
            int sign = text.charAt(at++) == '-' ? -1 : 1;
            MValue signed = factor();
            return signed == null ? null : signed.times(sign);
        }
        if (take('(') || take('[') || take('{')) {
            MValue inner = sum();
            return take(')') || take(']') || take('}') ? inner : null;
        }
        if (isM(peek())) {
            at++;
            return MValue.M;
        }
        return number();
    }

    private @Nullable MValue number() {
        Matcher recurring = RECURRING.matcher(text).region(at, text.length());
        if (recurring.lookingAt()) {
            at = recurring.end();
            String period = recurring.group(3);
            Rational nines = Rational.parse(
                    "9".repeat(period.length()) + "0".repeat(recurring.group(2).length()));
            return MValue.of(Rational.parse(recurring.group(1) + "0")
                    .plus(Rational.parse(period).over(nines)));
        }
        Matcher mixed = MIXED.matcher(text).region(at, text.length());
        boolean isMixed = mixed.lookingAt();
        Matcher found = isMixed ? mixed : DECIMAL.matcher(text).region(at, text.length());
        if ((!isMixed && !found.lookingAt()) || found.group().length() > Limits.DIGITS) {
            return null;
        }
        at = found.end();
        if (!isMixed) {
            return MValue.of(Rational.parse(
                    found.group().replace(" ", "").replace('е', 'e').replace('Е', 'e')));
        }
        Rational denominator = Rational.parse(found.group(3));
        return denominator.isZero()
                ? null
                : MValue.of(Rational.parse(found.group(1))
                        .plus(Rational.parse(found.group(2)).over(denominator)));
    }

    /** The next character after any space; 0 at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char expected) {
        boolean there = peek() == expected;
        at += there ? 1 : 0;
        return there;
    }
}
