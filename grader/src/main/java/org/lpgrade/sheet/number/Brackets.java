package org.lpgrade.sheet.number;

import java.util.List;
import java.util.regex.Pattern;
import org.lpgrade.common.Lists;
import org.lpgrade.math.MValue;

/** {@code (5)} is a marked pivot on one sheet, and an accountant's −5 on another. The sheet as a whole tells which. */
public final class Brackets {
    private static final Pattern BRACKETED = Pattern.compile("\\([^-−()]+\\)");

    /** Brackets mean a minus only with at least so many. Fewer may be marked pivots in work with no negative number. */
    private static final int HABIT = 3;

    private Brackets() {}

    /** A sheet's entries, with the bracketed ones negated if brackets are its way to write a minus. */
    public static List<Entry> resolved(List<Entry> entries) {
        int bracketed = Lists.count(entries, Brackets::enclose);
        if (bracketed == 0) {
            return entries;
        }
        int signed = Lists.count(
                entries, entry -> entry.value().signum() < 0 && entry.label().isEmpty());
        if (bracketed >= HABIT && bracketed > 2 * signed) {
            return Lists.map(
                    entries,
                    entry -> enclose(entry) ? entry.withReadings(Lists.map(entry.readings(), MValue::negate)) : entry);
        }
        return signed > 0
                ? entries
                : Lists.map(
                        entries,
                        entry -> enclose(entry)
                                ? entry.withReadings(
                                        List.of(entry.value(), entry.value().negate()))
                                : entry);
    }

    private static boolean enclose(Entry entry) {
        return entry.text().startsWith("(")
                && entry.isPlainNumber()
                && BRACKETED.matcher(entry.text()).matches();
    }
}
