package org.lpgrade.input.ods;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites an OpenDocument formula, such as {@code of:=SUM([$Data.A1:.A3];[.B2])}, in Excel's notation. */
final class OpenFormula {
    private static final Pattern PREFIX = Pattern.compile("^(?:\\w+:)?=?");
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|(;)|\\[\\$?((?:'[^']*+'){1,32}|[^.'\\[\\]]*+)\\.([$\\w]++)(?::\\$?(?:\\2)?\\.([$\\w]++))?]");

    private OpenFormula() {}

    static String toExcel(String formula) {
        return TOKEN.matcher(PREFIX.matcher(formula).replaceFirst(""))
                .replaceAll(token -> Matcher.quoteReplacement(toExcel(token)));
    }

    private static String toExcel(MatchResult token) {
        if (token.group(1) != null) {
            return ",";
        }
        String sheet = token.group(2);
        if (sheet == null) {
            return token.group();
        }
        return (sheet.isEmpty() ? "" : sheet + "!")
                + token.group(3)
                + (token.group(4) == null ? "" : ":" + token.group(4));
    }
}
