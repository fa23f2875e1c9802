package org.lpgrade.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of a word of mathematics, such as {@code -3/2M+1} or {@code x2+}, as every format typesets it. */
public sealed interface Symbol {
    record Fraction(String numerator, String denominator) implements Symbol {}

    /** A variable. In {@code x2+}, a half of a free variable, the index is 2 and the sign is +. Either may be empty. */
    record Letter(String letter, String index, String sign) implements Symbol {}

    /** An operation or a relation between two terms. */
    record Infix(String text) implements Symbol {}

    /** A number, a bracket, punctuation, or the sign before a term. */
    record Plain(String text) implements Symbol {}

    /**
     * The symbols of a word, or none when any of it is not mathematics. So {@code homework-1}, {@code hw1.xlsx}, the
     * cell address {@code D7} and the date {@code 1/2/2026} stay as they are.
     */
    static List<Symbol> of(String word) {
        return Scanner.scan(word);
    }

    /** The grammar of a word. */
    final class Scanner {
        private static final Pattern SYMBOL = Pattern.compile("(?<![\\d/])(?<numerator>\\d++)/(?<denominator>\\d++)"
                + "(?!/|[.,]\\d)"
                + "|(?<number>\\d++(?:[.,]\\d++)?+)"
                + "|(?<letter>[A-Za-zΑ-ωху])(?:_(?<label>[\\p{L}\\d]{1,3}+)|(?<![A-Z])(?<digits>\\d++))?+(?!\\p{L})"
                + "(?<sign>(?<![A-Z])[-+−](?=$|[),;.:=]))?"
                + "|(?<operator><=|>=|!=|->|[-+−=<>≤≥≠≈→·×])"
                + "|[()\\[\\]|/,;.:*∞]");
        private static final Pattern NOT_ARITHMETIC = Pattern.compile("\\(?\\d+(-\\d+)+\\W*|[aAIу]\\W*");

        private Scanner() {}

        private static List<Symbol> scan(String word) {
            List<Symbol> symbols = new ArrayList<>();
            Matcher found = SYMBOL.matcher(word).useTransparentBounds(true);
            for (int at = 0; at < word.length(); at = found.end()) {
                if (!found.region(at, word.length()).lookingAt() || isCellAddress(found, word)) {
                    return List.of();
                }
                boolean between = at > 0 && found.end() < word.length() && endsTerm(symbols.get(symbols.size() - 1));
                symbols.add(symbol(found, between));
            }
            return NOT_ARITHMETIC.matcher(word).matches() ? List.of() : symbols;
        }

        private static boolean isCellAddress(Matcher found, String word) {
            return found.group("letter") != null
                    && found.end() < word.length()
                    && Character.isDigit(word.charAt(found.end()));
        }

        private static boolean endsTerm(Symbol symbol) {
            return symbol instanceof Plain plain
                    ? Character.isDigit(plain.text().charAt(0)) || plain.text().equals(")")
                    : !(symbol instanceof Infix);
        }

        private static Symbol symbol(Matcher found, boolean betweenTerms) {
            if (found.group("numerator") != null) {
                return new Fraction(found.group("numerator"), found.group("denominator"));
            }
            if (found.group("letter") != null) {
                String index = found.group("label") != null ? found.group("label") : found.group("digits");
                String sign = found.group("sign");
                return new Letter(found.group("letter"), index == null ? "" : index, sign == null ? "" : proper(sign));
            }
            String text = proper(found.group());
            return found.group("operator") != null && betweenTerms ? new Infix(text) : new Plain(text);
        }

        private static String proper(String typed) {
            return switch (typed) {
                case "-" -> "−";
                case "<=" -> "≤";
                case ">=" -> "≥";
                case "!=" -> "≠";
                case "->" -> "→";
                default -> typed;
            };
        }
    }
}
