package org.lpgrade.input;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a number format shows a number as. */
public enum NumberDisplay {
    NUMBER,
    DATE,
    TIME;

    /** Literals, colours, locales and the word General: the parts of a format whose letters say nothing. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]{1,2}])[^\\]]*+]|general|standard|основной");

    private static final Pattern DIGITS = Pattern.compile("[#?]|(?<!s[.,]0{0,2})0");
    private static final Pattern DAYS_OR_YEARS = Pattern.compile("[dyдг]|mmm|ммм");
    private static final Pattern CLOCK = Pattern.compile("[hsчс]");

    /** Excel keeps no more of a format than this. */
    private static final int LONGEST_CODE = 255;

    /** A format that a file names by number alone; those from 27 on belong to East Asian and Thai settings. */
    public static NumberDisplay ofBuiltIn(int id) {
        if (within(id, 18, 21)
                || within(id, 32, 33)
                || within(id, 45, 47)
                || within(id, 75, 76)
                || within(id, 78, 80)) {
            return TIME;
        }
        return within(id, 14, 22) || within(id, 27, 36) || within(id, 50, 58) || within(id, 71, 81) ? DATE : NUMBER;
    }

    public static NumberDisplay of(String code) {
        String whole = code.substring(0, Math.min(code.length(), LONGEST_CODE)).toLowerCase(Locale.ROOT);
        String letters = DECORATION.matcher(whole).replaceAll("");
        if (DIGITS.matcher(letters).find()) {
            return NUMBER;
        }
        if (DAYS_OR_YEARS.matcher(letters).find()) {
            return DATE;
        }
        return CLOCK.matcher(letters).find() ? TIME : NUMBER;
    }

    /** A cell that stores this value and is shown this way. */
    public Grid.Entry entry(Address address, @Nullable Content value, @Nullable Formula formula, DateSystem calendar) {
        // A formula inherits the format of the cells that it uses, which says nothing about its result. And a whole
        // number in a time format was typed as a number, into a cell that kept the format.
        if (this == TIME && formula == null && value instanceof Content.Numeric days && days.value() % 1 > 0) {
            return new Grid.Entry(address, clock(Math.round(days.value() * 86_400)), null, null);
        }
        return new Grid.Entry(address, value, formula, this == DATE ? calendar : null);
    }

    /** A time as it was typed: {@code 8:2} for a ratio becomes the time 8:02. */
    private static Content clock(long seconds) {
        String minutes = String.format(Locale.ROOT, "%d:%02d", seconds / 3600, seconds / 60 % 60);
        return new Content.Text(
                seconds % 60 == 0 ? minutes : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60));
    }

    private static boolean within(int id, int first, int last) {
        return first <= id && id <= last;
    }
}
