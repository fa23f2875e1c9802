package org.lpgrade.render;

import java.util.List;
import org.lpgrade.common.Memo;

/**
 * Plain text to HTML in which the mathematics looks like mathematics: {@code -3/2M+1}, {@code x2+}, {@code Δ0},
 * {@code c_B}, {@code <=}. All else is escaped and left as it is. The styles are in templates/math.css, and a template
 * calls this as <code>${math(text)}</code>. A screen reader, and the clipboard, get a fraction as 3/2.
 */
public final class Typeset {
    /** No number that a person wrote is longer, and a longer word must be free to wrap. */
    private static final int LONGEST_WORD = 80;

    private static final int WORDS_KEPT = 10_000;
    private static final Memo<String, String> WORDS = new Memo<>(WORDS_KEPT, Typeset::word);

    private Typeset() {}

    public static String html(String text) {
        StringBuilder html = new StringBuilder(text.length() + 16);
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || endsWord(text.charAt(at))) {
                String word = text.substring(start, at);
                html.append(word.length() > LONGEST_WORD ? escaped(word) : WORDS.get(word));
                html.append(text, at, Math.min(at + 1, text.length()));
                start = at + 1;
            }
        }
        return html.toString();
    }

    private static boolean endsWord(char c) {
        return Character.isWhitespace(c) || "\u00a0«»“”".indexOf(c) >= 0;
    }

    private static String word(String word) {
        List<Symbol> symbols = Symbol.of(word);
        if (symbols.isEmpty()) {
            return escaped(word);
        }
        StringBuilder html = new StringBuilder();
        symbols.forEach(symbol -> symbol(symbol, html));
        // Without this a line could break between a fraction and its minus sign, or in a PDF before a subscript.
        boolean unbroken = symbols.stream().anyMatch(symbol -> !(symbol instanceof Symbol.Plain));
        return unbroken ? "<span class=\"math\">" + html + "</span>" : html.toString();
    }

    private static void symbol(Symbol symbol, StringBuilder html) {
        if (symbol instanceof Symbol.Fraction fraction) {
            html.append("<span class=\"frac\"><span>").append(fraction.numerator());
            html.append("</span><span class=\"frac-bar\">/</span><span>");
            html.append(fraction.denominator()).append("</span></span>");
        } else if (symbol instanceof Symbol.Letter letter) {
            // As in print, a Greek capital stands upright.
            html.append(letter.letter().equals("Δ") ? "Δ" : element("var", letter.letter()));
            html.append(element("sub", letter.index())).append(element("sup", letter.sign()));
        } else if (symbol instanceof Symbol.Infix infix) {
            html.append("<span class=\"infix\">").append(escaped(infix.text())).append("</span>");
        } else if (symbol instanceof Symbol.Plain plain) {
            html.append(escaped(plain.text()));
        }
    }

    private static String element(String name, String content) {
        return content.isEmpty() ? "" : "<" + name + ">" + content + "</" + name + ">";
    }

    /** The text made safe in an element and in a quoted attribute. */
    public static String escaped(String text) {
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '&' -> html.append("&amp;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> html.append(c);
            }
        }
        return html.toString();
    }
}
