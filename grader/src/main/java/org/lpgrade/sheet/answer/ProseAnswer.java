package org.lpgrade.sheet.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.lpgrade.common.Lists;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.number.Entries;
import org.lpgrade.sheet.number.Entry;

/**
 * Chooses the sentences of a report that state its answer. After the last tableau a report goes on: it checks the
 * estimates, concludes, asks what would change if, and turns to the next task. The answer is what the word "Answer"
 * opens or, without that word, the first conclusion. Other sentences can only confirm it.
 */
final class ProseAnswer {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    /** A heading such as "Task 2", or a turn to a problem with another optimum. */
    private static final Pattern NEXT_TASK = Pattern.compile(
            "^[\\d.) ]*(?:задани|задач|завданн|пример|приклад|вариант|варіант|часть|частина|task|problem|exercise"
                    + "|example|question|ejercicio)\\p{L}? ?[№#]? ?\\d"
                    + "|гомори|гоморі|gomory|ветвей и границ|гілок (?:і|та) меж|branch and bound"
                    + "|(?:транспортн\\p{L}+ задач|transportation problem)",
            FLAGS);

    /** A turn to a question about the same problem, whose numbers are not its answer. */
    private static final Pattern DIGRESSION = Pattern.compile(
            "двойственн\\p{L}+ (?:к |ей |\\p{L}+ )?задач|двоїст\\p{L}+ задач|dual problem|чувствительн|устойчивост"
                    + "|чутлив|стійк|sensitivity|целочисл|цілочис|integer|графич|графіч|graphical",
            FLAGS);

    private static final Pattern DUAL = Pattern.compile("двойств|двоїст|тенев|тіньов|(?<!\\p{L})dual|shadow", FLAGS);

    private static final Pattern CONCLUSION = Pattern.compile(
            "оптим|optim|óptim|макс|миним|мінім|max|min|решени|розв|solution|soluci|таким (?:образом|чином)|итак|отже"
                    + "|следовательно|значит|вывод|висновок|conclu|therefore|thus|hence",
            FLAGS);

    /** Words for the objective, beside which a number with no name is its value. */
    private static final Pattern OBJECTIVE = Pattern.compile(
            "прибыл|прибут|доход|дохід|выручк|виручк|значени\\p{L} (?:целевой )?функци|значення (?:цільової )?функці"
                    + "|затрат|витрат|стоимост|вартіст|(?:макси|мини|міні)(?:мум|мальн\\p{L}+ значен)"
                    + "|profit|revenue|cost|objective|(?:maxim|minim|optim)(?:um|al value)",
            FLAGS);

    private static final Pattern SUPPOSITION = Pattern.compile(
            "(?<!\\p{L})(?:если|якщо|if|пусть|нехай|suppose|при (?:увелич|уменьш|измен|збільш|зменш|змін)\\p{L}+)(?!\\p{L})",
            FLAGS);

    /** Estimates, ratios, and the entries of the problem's matrices. */
    private static final Pattern WORKING_NAME = Pattern.compile("[δ∆θ].*|[abcd]\\d\\d|[fzd]\\d|min|max");

    private static final Pattern UNREAD = Pattern.compile(String.valueOf(Entries.PICTURE));
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /** As in "Answer: 46 thousand roubles". */
    private static final int FEW_WORDS = 4;

    /** How many characters are looked at: about five pages. */
    private static final int REACH = 12_000;

    /** How many sentences in a row may state nothing before a statement no longer belongs with those above. */
    private static final int PAUSE = 2;

    private final List<Line> lines;
    private final Set<Line> firm = new HashSet<>();
    private final int onTopic;
    private final int marker;

    private ProseAnswer(List<Line> lines) {
        this.lines = lines;
        this.onTopic = first(k ->
                startsTable(k) || (!isMarker(k) && (says(NEXT_TASK, lines.get(k)) || says(DIGRESSION, lines.get(k)))));
        this.marker = first(this::isMarker);
    }

    /** The answer among the lines from one index of the page to another. */
    static ProseAnswer in(Page page, int from, int to) {
        int end = from;
        for (int length = 0; end < to && length < REACH; end++) {
            length += page.line(end).entries().stream()
                    .mapToInt(entry -> entry.text().length() + 1)
                    .sum();
        }
        ProseAnswer answer = new ProseAnswer(page.lines().subList(from, end));
        answer.addRun(answer.isAnnounced() ? answer.marker : answer.firstConclusion());
        return answer;
    }

    List<Line> lines() {
        return lines;
    }

    boolean isFirm(Line line) {
        return firm.contains(line);
    }

    /** Past a digression, "Answer" may well be about that. */
    boolean isAnnounced() {
        return marker < onTopic;
    }

    /** Whether a number with no name may be the objective's value here. Prose is full of other numbers. */
    boolean presentsFigures(Line line) {
        boolean terse = Lists.all(
                line.entries(), entry -> WORD.matcher(entry.text()).results().count() <= FEW_WORDS);
        return !says(UNREAD, line) && (says(OBJECTIVE, line) || (isAnnounced() && terse));
    }

    /** Whether the dual's values may be given in a way that we do not read. */
    boolean mentionsDual() {
        return Lists.any(lines, line -> says(DUAL, line));
    }

    private int firstConclusion() {
        int found = first(k -> states(k)
                && (k <= PAUSE || Lists.any(lines.subList(k - PAUSE, k + 1), line -> says(CONCLUSION, line))));
        return found < onTopic ? found : lines.size();
    }

    /** The answer runs on for as long as its sentences state something. */
    private void addRun(int first) {
        int last = first;
        for (int k = first; k < onTopic && k <= last + PAUSE + 1 && (k == first || !isMarker(k)); k++) {
            // "Answer" on a line of its own opens the next one, whatever that says, but for a header.
            boolean opened = k == marker
                    || (k == marker + 1
                            && AnswerText.isBareMarker(
                                    lines.get(marker).entries().get(0)));
            boolean headsTable = k + 2 < lines.size() && startsTable(k + 2);
            if ((opened && (k == marker || !headsTable))
                    || states(k)
                    || (isAnnounced() && isNameAndValue(lines.get(k)))) {
                firm.add(lines.get(k));
                last = k;
            }
        }
    }

    /** Whether the line gives a value, an outcome or the objective, and not as a supposition. */
    private boolean states(int k) {
        Line line = lines.get(k);
        return !says(SUPPOSITION, line)
                && Lists.any(
                        line.entries(),
                        entry -> Lists.any(
                                        AnswerText.statements(entry),
                                        statement -> !WORKING_NAME
                                                .matcher(statement.name())
                                                .matches())
                                || !OutcomeWords.in(entry.text()).isEmpty()
                                || (says(OBJECTIVE, line)
                                        && !AnswerText.figures(entry, true).isEmpty()));
    }

    /** A row of a small table, such as "x1 | 2". */
    private static boolean isNameAndValue(Line line) {
        return Lists.count(line.entries(), Entry::isNumber) == 1;
    }

    private boolean isMarker(int k) {
        return Lists.any(lines.get(k).entries(), AnswerText::isMarker);
    }

    private boolean startsTable(int k) {
        return k > 0
                && AnswerSearch.isTableRow(lines.get(k - 1).entries())
                && AnswerSearch.isTableRow(lines.get(k).entries());
    }

    private static boolean says(Pattern words, Line line) {
        return Lists.any(line.entries(), entry -> words.matcher(entry.text()).find());
    }

    /** The number of lines if there is none. */
    private int first(IntPredicate test) {
        int k = 0;
        while (k < lines.size() && !test.test(k)) {
            k++;
        }
        return k;
    }
}
