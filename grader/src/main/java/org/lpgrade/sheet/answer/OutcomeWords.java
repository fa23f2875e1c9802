package org.lpgrade.sheet.answer;

import java.util.Set;
import java.util.regex.Pattern;
import org.lpgrade.lp.solver.Status;

/** Reads "unbounded" and "infeasible" in a few languages, as whole words and not where they are denied. */
final class OutcomeWords {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    private static final Pattern UNBOUNDED = words(
            "unbounded|not bounded|no upper bound|не ?огранич|не ?обмеж|no (?:es |está )?acotad|ilimitad|illimit|non born|unbeschränkt|(?:tak|tidak) terbatas|[a-z]+ ?(?:→|->|=) ?[-+]?∞");
    private static final Pattern INFEASIBLE = words(
            "infeasible|not feasible|no feasible|inconsistent|is empty|infactible|no (?:es )?factible|inviável|unzulässig|tidak layak|несовмест|несуміс|недопустима|пуст[оа](?!\\p{L})|пустое множ"
                    + "|(?:нет|не имеет) допустим|допустим\\p{L}+ \\p{L}+ (?:нет|не существует)|планов нет");
    private static final Pattern NO_OPTIMUM = words(
            "no (?:optimal |finite )?(?:solution|optimum)|(?:no tiene|no hay|sin) soluci|(?:нет|не имеет) (?:оптимальн\\p{L}+ )?решени|решени[йя] нет|неразрешим|не має розв");
    private static final Pattern OPTIMAL = Pattern.compile("(?:optimal|optimum|оптимум|оптимален)\\.?", FLAGS);

    /** A denial or a condition, a few words earlier in the same clause. */
    private static final Pattern DENIED = Pattern.compile(
            "(?:(?<!\\p{L})(?:not|neither|nor|never|if|no|не|ни|если|якщо|ni|si)|n['’]t)(?: \\p{L}+){0,4} $", FLAGS);

    private static final Pattern CONDITION = Pattern.compile("(?:if|si|если|якщо) ", FLAGS);

    private static final Pattern EXCEPTED =
            Pattern.compile("\\p{L}*,? (?:other|else|but|except|better|кроме|лучше)(?!\\p{L})", FLAGS);

    private OutcomeWords() {}

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?<!\\p{L})(?:" + alternatives + ")", FLAGS);
    }

    /** The outcomes that the words allow; none for a prompt that lists several, as a template's does. */
    static Set<Status> in(String text) {
        if (!mayHaveWord(text)) {
            return Set.of();
        }
        if (CONDITION.matcher(text).lookingAt()
                && UNBOUNDED.matcher(text).find()
                && INFEASIBLE.matcher(text).find()) {
            return Set.of();
        }
        boolean unbounded = says(UNBOUNDED, text);
        boolean infeasible = says(INFEASIBLE, text);
        if (unbounded || infeasible) {
            return unbounded && infeasible ? Set.of() : Set.of(unbounded ? Status.UNBOUNDED : Status.INFEASIBLE);
        }
        if (says(NO_OPTIMUM, text)) {
            return Set.of(Status.UNBOUNDED, Status.INFEASIBLE);
        }
        return OPTIMAL.matcher(text).matches() ? Set.of(Status.OPTIMAL) : Set.of();
    }

    /** Most cells near an answer hold names and formulas, which need no search. */
    private static boolean mayHaveWord(String text) {
        for (int k = 0, letters = 0; k < text.length(); k++) {
            letters = Character.isLetter(text.charAt(k)) ? letters + 1 : 0;
            if (letters > 3 || text.charAt(k) == '∞') {
                return true;
            }
        }
        return false;
    }

    private static boolean says(Pattern words, String text) {
        return words.matcher(text)
                .results()
                .anyMatch(
                        found -> !DENIED.matcher(text).region(0, found.start()).find()
                                && !EXCEPTED.matcher(text)
                                        .region(found.end(), text.length())
                                        .lookingAt());
    }
}
