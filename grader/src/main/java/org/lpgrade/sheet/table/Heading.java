package org.lpgrade.sheet.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lpgrade.common.Lists;
import org.lpgrade.common.Memo;
import org.lpgrade.sheet.number.NumberText;

/** What the word at the head of a row or column says it holds. Headings mislead, so they are evidence and no more. */
public enum Heading {
    Z_MINUS_C("[zf]\\(?[ji]?\\)?-[cс][ji]?"),
    C_MINUS_Z("[cс][ji]?-[zf][ji]?"),
    /**
     * Such as −F, Δj or m+1, heading the estimates, or reduced costs (z − c). Not a bare F or z, which may name a
     * slack.
     */
    OBJECTIVE("-[fzwl]|[δ∆]j?|z[ji]|[mм]\\+\\d|[fzl]\\([xх]\\)|оценки|row0|obj.*"),
    /** Δ0, Δ1, … over a row of estimates, where a header could stand. */
    ESTIMATE_NAME("[δ∆df]\\d+"),
    COSTS("[cс][ji]*|costs?"),
    /** The name of a matrix or vector, as in "A =", "B⁻¹ =" or "c =". */
    MATRIX("(?:a|at|b|b\\^?-1?|[cс][jit]?)="),
    RATIOS(
            "[θφ]|(?:th?eta|ratio|rasio|raz[oóã]|cocient|quo[ct]ient|inde[xk]|отнош|віднош|сим\\p{L}+отнош|b\\p{L}?/|min[(.]|с[./]о).*"),
    RELATION("[<>=≤≥]+"),
    OTHER(".*");

    private static final int LONGEST = 30;
    private static final Memo<String, Heading> KNOWN = new Memo<>(2_000, Heading::read);

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern words;

    Heading(String words) {
        this.words = Pattern.compile(words, Pattern.DOTALL);
    }

    public static Heading of(String text) {
        return text.isEmpty() || text.length() > LONGEST ? OTHER : KNOWN.get(text);
    }

    private static Heading read(String text) {
        String plain = NumberText.tidy(text).replace(" ", "").replace("_", "").toLowerCase(Locale.ROOT);
        return Lists.first(
                        List.of(values()),
                        heading -> heading.words.matcher(plain).matches())
                .orElse(OTHER);
    }

    public boolean isOfObjective() {
        return this == Z_MINUS_C || this == C_MINUS_Z || this == OBJECTIVE;
    }
}
