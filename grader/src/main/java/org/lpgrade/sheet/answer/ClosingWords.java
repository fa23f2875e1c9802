package org.lpgrade.sheet.answer;

import java.util.regex.Pattern;
import org.lpgrade.common.Lists;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;

/** The words with which students end their work: "Answer", or "this plan is optimal". */
public final class ClosingWords {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern OPTIMAL = Pattern.compile(
            "оптимальн\\p{L}+ (?:план|решени|розв)|(?:план|решение|язок) (?:является |є )?оптимал"
                    + "|optimal (?:solution|plan)|is optimal",
            FLAGS);
    private static final Pattern DOUBT =
            Pattern.compile("(?<!\\p{L})(?:не|ли|чи|если|якщо|not|if|whether)(?!\\p{L})|неоптим", FLAGS);

    private ClosingWords() {}

    /** Whether they stand under one table and above another. */
    public static boolean areBetween(Spot upper, Spot lower) {
        Page page = upper.page();
        int from = page.indexOf(upper.range().last().row() + 1);
        int to = page.indexOf(lower.range().first().row());
        return page.equals(lower.page())
                && from < to
                && Lists.any(page.lines().subList(from, to), line -> Lists.any(line.entries(), ClosingWords::closes));
    }

    private static boolean closes(Entry entry) {
        return AnswerText.isMarker(entry)
                || (entry.kind() == Entry.Kind.TEXT
                        && OPTIMAL.matcher(entry.text()).find()
                        && !DOUBT.matcher(entry.text()).find());
    }
}
