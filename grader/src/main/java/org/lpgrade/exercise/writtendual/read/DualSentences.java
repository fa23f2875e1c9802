package org.lpgrade.exercise.writtendual.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.input.Range;
import org.lpgrade.sheet.number.Entry;

/** Finds the typed lines in one row of a sheet: one in a cell, several in a cell, or one spread over several cells. */
final class DualSentences {
    private static final Pattern TELLTALE = Pattern.compile("(?iu)[<>=≤≥⩽⩾≦≧∈]|max|min|ма[кх]|мин|"
            + "free|unre|uncon|urs|any|arbit|non|in R|своб|люб|произв|огранич|неотр|непол");
    private static final Pattern VARIABLE = Pattern.compile("\\p{L}+_?\\d*");
    /** Terms, parts of terms and signs; no word, and no label such as "1)". */
    private static final Pattern PIECE = Pattern.compile("(?!.*\\p{L}{2})[\\p{L}\\d_+\\-*/., ]+(?<!\\.)");

    private static final Pattern ARROW = Pattern.compile("[-= ]*>|[-=]");
    private static final Pattern ENDS_OPEN = Pattern.compile(".*[-+*<>=,]");
    private static final Pattern STARTS_OPEN = Pattern.compile("[-+*<>=,].*");
    private static final Pattern BARE_VARIABLE = Pattern.compile("\\p{L}_?\\d*(?: ?[-+<>=,][^\\p{L}]*)?");
    /** Columns between two cells of one line; a missing term leaves up to three empty. */
    private static final int WIDEST_GAP = 12;

    private final List<Entry> entries;
    private final List<DualLine> found = new ArrayList<>();
    /** The cells before this one belong to a line already. */
    private int unclaimed;

    private DualSentences(List<Entry> entries) {
        this.entries = entries;
    }

    static List<DualLine> in(List<Entry> row) {
        DualSentences sentences = new DualSentences(row);
        for (int at = 0; at < row.size(); at = Math.max(at + 1, sentences.unclaimed)) {
            if (!DualCells.isNumber(row.get(at))
                    && TELLTALE.matcher(row.get(at).text()).find()) {
                sentences.readAround(at);
            }
        }
        return sentences.found;
    }

    /** Reads the line whose relation, max or "free" is in this cell. */
    private void readAround(int at) {
        Entry entry = entries.get(at);
        List<String> lines = DualText.lines(entry.text());
        if (lines.size() > 1) {
            lines.forEach(line -> add(at, at, line));
            return;
        }
        if (!DualCells.isSense(entry)) {
            int to = endOfRightSide(at);
            if (to == at || !DualCells.isSense(entries.get(to))) {
                int from = startOfLeftSide(at);
                if (!add(from, to) && from < at) {
                    add(at, to);
                }
            }
            return;
        }
        int arrow = at > unclaimed && ARROW.matcher(text(at - 1)).matches() ? at - 1 : at;
        if (!add(startOfLeftSide(arrow), at)) {
            add(at, endOfSum(at));
        }
    }

    /** A right side is one number, perhaps after its sign; a named function goes on to its max or min. */
    private int endOfRightSide(int at) {
        if (text(at).matches("(?:\\p{Lu}|[fgz])(?:\\([^()]*\\))? ?=.*")
                || (at > 0 && text(at).equals("=") && text(at - 1).matches("\\p{Lu}(?:\\(.*\\))?"))) {
            int end = endOfSum(at);
            int sense = follows(end) && ARROW.matcher(text(end + 1)).matches() ? end + 1 : end;
            return follows(sense) && DualCells.isSense(entries.get(sense + 1)) ? sense + 1 : end;
        }
        if (!text(at).matches(".*[<>=]") || !follows(at)) {
            return at;
        }
        if (DualCells.isSense(entries.get(at + 1))) {
            return at + 1;
        }
        int number = text(at + 1).matches("[-+]") && follows(at + 1) ? at + 2 : at + 1;
        return DualCells.isNumber(entries.get(number)) ? number : at;
    }

    private int endOfSum(int at) {
        int end = at;
        if (follows(end) && text(end + 1).matches("(?:\\p{L}(?:\\([^()]*\\))? ?)?=.*")) {
            end++;
        }
        while (follows(end) && PIECE.matcher(text(end + 1)).matches()) {
            end++;
        }
        return end;
    }

    /** Goes left while the cells continue the sum. A label, such as the primal's x1 or a row's number, stays out. */
    private int startOfLeftSide(int at) {
        Set<String> named = new HashSet<>();
        if (!DualCells.isSense(entries.get(at))) {
            named.addAll(variables(text(at).replaceFirst("[<>=].*|\\p{L}{2}.*", "")));
        }
        int from = at;
        while (from > unclaimed && follows(from - 1) && continues(from - 1, named, from == at)) {
            from--;
            named.addAll(variables(text(from)));
        }
        // The first term may share its cell with the function's name.
        return from > unclaimed && follows(from - 1) && text(from - 1).matches("\\p{L}(?:\\([^()]*\\))? ?=.+")
                ? from - 1
                : from;
    }

    private boolean continues(int at, Set<String> named, boolean nextToRelation) {
        String text = text(at);
        String next = text(at + 1);
        if (!PIECE.matcher(text).matches()) {
            return false;
        }
        if (DualCells.isNumber(entries.get(at))) {
            return next.startsWith("*")
                    || (BARE_VARIABLE.matcher(next).matches() && !(nextToRelation && isWhole(at + 1)));
        }
        if (nextToRelation
                && !named.isEmpty()
                && !ENDS_OPEN.matcher(text).matches()
                && !STARTS_OPEN.matcher(next).matches()) {
            return false;
        }
        return variables(text).stream().noneMatch(name -> named.stream().anyMatch(known -> clash(name, known)));
    }

    /**
     * Whether the cell is a whole line by itself, with just one free cell before it. That cell is then the line's
     * number, not a coefficient.
     */
    private boolean isWhole(int at) {
        return at - 1 == unclaimed && !DualText.read(entries.get(at).text()).isEmpty();
    }

    private static boolean clash(String name, String known) {
        String stem = VariableNames.stem(known);
        return name.equals(known)
                || (!stem.equals(known) && !VariableNames.stem(name).equalsIgnoreCase(stem));
    }

    private static List<String> variables(String text) {
        return VARIABLE.matcher(text).results().map(MatchResult::group).toList();
    }

    private boolean add(int from, int to) {
        if (from == to) {
            return add(from, to, entries.get(from).text());
        }
        StringBuilder line = new StringBuilder(text(from));
        for (int at = from + 1; at <= to; at++) {
            line.append(joint(at)).append(text(at));
        }
        // Bare variables before a zero are a sign condition, not a sum.
        boolean signs = line.toString().matches("(?:\\p{L}_?\\d* \\+ )+\\p{L}_?\\d* [<>]=? ?0")
                && entries.subList(from, to).stream()
                        .noneMatch(entry -> entry.text().contains("+"));
        return add(from, to, signs ? line.toString().replace(" +", ",") : line.toString());
    }

    /** Terms in neighbouring cells are added even where no plus is typed. */
    private String joint(int at) {
        Entry before = entries.get(at - 1);
        boolean plain = ENDS_OPEN.matcher(text(at - 1)).matches()
                || STARTS_OPEN.matcher(text(at)).matches()
                || DualCells.isNumber(before)
                || DualCells.isSense(before)
                || text(at).matches("[\\p{L}∈]{2}.*|∈.*");
        return plain ? " " : " + ";
    }

    private boolean add(int from, int to, String text) {
        List<TypedStatement> statements = DualText.read(text);
        if (!statements.isEmpty()) {
            found.add(new DualLine(
                    new Range(entries.get(from).address(), entries.get(to).address()), text, statements));
            unclaimed = to + 1;
        }
        return !statements.isEmpty();
    }

    private boolean follows(int at) {
        return at + 1 < entries.size()
                && entries.get(at + 1).address().column()
                                - entries.get(at).address().column()
                        <= WIDEST_GAP;
    }

    private String text(int at) {
        return DualCells.text(entries.get(at));
    }
}
