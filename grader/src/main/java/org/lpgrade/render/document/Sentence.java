package org.lpgrade.render.document;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Our own words, with formulas between dollar signs: {@code $x2$ enters}. A formula is plain text, such as
 * {@code 1/2 x1 <= 4}. A user's text, which may hold a dollar sign, never goes into one.
 */
public record Sentence(String source) {
    public static final Sentence NONE = new Sentence("");
    private static final Pattern SUBSCRIPTED = Pattern.compile("(?<!\\p{L})([PQAabczΔ])_(\\d+|[Bij])(?!\\p{L})");

    public static Sentence formula(Object formula) {
        return new Sentence("$" + formula + "$");
    }

    public Sentence then(Sentence next) {
        return source.isEmpty() ? next : new Sentence(source + " " + next.source);
    }

    String render(UnaryOperator<String> words, UnaryOperator<String> formula) {
        String[] parts = source.split("\\$", -1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            text.append((i % 2 == 0 ? words : formula).apply(parts[i]));
        }
        return text.toString();
    }

    /** As a person would type it into a cell. */
    public String plain() {
        return render(
                UnaryOperator.identity(),
                formula -> SUBSCRIPTED
                        .matcher(formula)
                        .replaceAll("$1$2")
                        .replace("<=", "≤")
                        .replace(">=", "≥")
                        .replace("->", "→"));
    }
}
