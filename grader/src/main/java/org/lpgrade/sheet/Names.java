package org.lpgrade.sheet;

import java.util.Locale;
import java.util.regex.Pattern;
import org.lpgrade.common.Memo;
import org.lpgrade.sheet.number.NumberText;

/** Variables' names as students write them. */
public final class Names {
    private static final String CYRILLIC = "хуарсе";
    private static final String LATIN = "xyapce";
    private static final Pattern VARIABLE = Pattern.compile("(?:\\p{L}{1,2}\\d{0,2}|\\p{L}{3}\\d{1,2})['\"+-]*");
    private static final int LONGEST = 24;

    private record Name(String normal, boolean variable) {}

    private static final Memo<String, Name> KNOWN = new Memo<>(2_000, Names::read);

    private Names() {}

    /** One spelling for {@code X_1}, {@code х₁}, {@code x1*} and {@code -x1}. */
    public static String normal(String name) {
        return (name.length() < LONGEST ? KNOWN.get(name) : read(name)).normal();
    }

    /** Whether the text looks like a variable's name, such as {@code x}, {@code S1} or {@code xF2}. */
    public static boolean isVariable(String text) {
        return text.length() < LONGEST && KNOWN.get(text).variable();
    }

    private static Name read(String name) {
        StringBuilder normal = new StringBuilder();
        for (char c : NumberText.tidy(name).toLowerCase(Locale.ROOT).toCharArray()) {
            if (" _*←↑→↓".indexOf(c) < 0 && !(c == '-' && normal.isEmpty())) {
                normal.append(CYRILLIC.indexOf(c) < 0 ? c : LATIN.charAt(CYRILLIC.indexOf(c)));
            }
        }
        return new Name(normal.toString(), VARIABLE.matcher(normal).matches());
    }
}
