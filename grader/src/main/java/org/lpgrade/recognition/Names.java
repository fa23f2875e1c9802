package org.lpgrade.recognition;

import java.util.Locale;
import java.util.regex.Pattern;
import org.lpgrade.model.Memo;

/** Variables' names as students write them. */
public final class Names {
    private static final String CYRILLIC = "хуарсе";
    private static final String LATIN = "xyapce";
    private static final Pattern VARIABLE = Pattern.compile("\\p{L}{1,2}\\d{0,2}['+-]*");
    private static final Pattern ESTIMATE = Pattern.compile("[δ∆]\\d+");

    private static final Pattern OBJECTIVE_ROW = Pattern.compile("-[fz]|[δ∆]j?|zj|[cz]j-[cz]j|[mм]\\+[12]");

    private static final int LONGEST = 10;
    private static final int NAMES_KEPT = 2_000;
    private static final Memo<String, String> NORMAL = new Memo<>(NAMES_KEPT, Names::normalised);
    private static final Memo<String, Boolean> IS_VARIABLE =
            new Memo<>(NAMES_KEPT, text -> VARIABLE.matcher(normal(text)).matches());

    private static final Memo<String, Boolean> IS_ESTIMATE = new Memo<>(
            NAMES_KEPT, text -> ESTIMATE.matcher(text.toLowerCase(Locale.ROOT)).matches());

    private Names() {}

    /** One spelling for {@code X_1}, {@code х₁}, {@code x1*} and {@code -x1}. */
    public static String normal(String name) {
        return name.length() < LONGEST ? NORMAL.get(name) : normalised(name);
    }

    private static String normalised(String name) {
        StringBuilder normal = new StringBuilder();
        for (char c : NumberText.tidy(name).toLowerCase(Locale.ROOT).toCharArray()) {
            if (" _*←↑→↓".indexOf(c) < 0 && !(c == '-' && normal.isEmpty())) {
                normal.append(CYRILLIC.indexOf(c) < 0 ? c : LATIN.charAt(CYRILLIC.indexOf(c)));
            }
        }
        return normal.toString();
    }

    static boolean isVariable(String text) {
        return text.length() < LONGEST && IS_VARIABLE.get(text);
    }

    /** Such as {@code -F}, {@code Δj}, {@code zj-cj} or {@code m+2}; but not a bare F or z, which may name a slack. */
    static boolean isObjectiveRow(String text) {
        return text.length() < LONGEST
                && OBJECTIVE_ROW
                        .matcher(NumberText.tidy(text).replace(" ", "").toLowerCase(Locale.ROOT))
                        .matches();
    }

    static boolean isEstimate(String text) {
        return text.length() < 5 && IS_ESTIMATE.get(text);
    }
}
