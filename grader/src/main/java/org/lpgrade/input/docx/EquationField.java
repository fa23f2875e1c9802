package org.lpgrade.input.docx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpgrade.input.document.RichText;

/** Word's oldest kind of equation, a field such as {@code EQ \f(1;3)}. Online solvers still write their reports in it. */
final class EquationField {
    private static final Pattern START = Pattern.compile("(?i)\\s*+EQ\\b");
    private static final Pattern FRACTION =
            Pattern.compile("(?i)\\\\f ?\\((?:([^();]*+);([^();]*+)|([^(),]*+),([^(),]*+))\\)");
    private static final Pattern SUBSCRIPT = Pattern.compile("(?i)\\\\s ?\\\\do ?\\d*+\\(([^()]*+)\\)");

    private EquationField() {}

    /** What a field's code shows; nothing for any other field, whose result is stored as text. */
    static String text(String code) {
        Matcher start = START.matcher(code);
        if (!start.lookingAt()) {
            return "";
        }
        String text = SUBSCRIPT.matcher(code.substring(start.end()).strip()).replaceAll("$1");
        text = FRACTION.matcher(text).replaceAll(found -> {
            // The list separator is the system's: a semicolon where the comma is the decimal point.
            int numerator = found.group(1) != null ? 1 : 3;
            return Matcher.quoteReplacement(RichText.fraction(found.group(numerator), found.group(numerator + 1)));
        });
        return text.contains("\\") ? RichText.OBJECT : text;
    }
}
