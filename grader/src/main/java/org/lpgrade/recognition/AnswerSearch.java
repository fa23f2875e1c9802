package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.Lists;
import org.lpgrade.recognition.AnswerText.Statement;
import org.lpgrade.recognition.StatedAnswer.Value;
import org.lpgrade.recognition.StatedAnswer.Verdict;
import org.lpgrade.solver.Status;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/**
 * Finds a stated answer. Sheets are full of other x's and F's (earlier plans, a Solver model, the dual), so a statement
 * is firm only in the lines that the word "Answer" opens or, without that word, right under the last tableau.
 */
public final class AnswerSearch {
    private static final int REACH = 40;
    private static final int FIRM_LINES = 4;
    private static final int TABLE_WIDTH = 4;
    private static final int MARGIN_LEFT = 4;
    private static final int MARGIN_RIGHT = 10;

    private final Page page;
    private final List<Value> values = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private @Nullable Range range;
    private boolean hasOtherWords;

    private AnswerSearch(Page page) {
        this.page = page;
    }

    static StatedAnswer after(WrittenTableau last, Territory territory) {
        Page page = last.page();
        Range tableau = last.range();
        List<List<Entry>> zone = new ArrayList<>();
        for (int index = page.indexOf(tableau.first().row());
                index < page.size()
                        && zone.size() < REACH
                        && !startsOtherWork(page.line(index), tableau, territory.claims(), page);
                index++) {
            zone.add(Lists.filter(
                    page.line(index).entries(), entry -> isOpen(entry.address(), last.block(), tableau, territory)));
        }
        int below = page.indexOf(tableau.last().row() + 1)
                - page.indexOf(tableau.first().row());
        return new AnswerSearch(page).read(zone, below);
    }

    /** Whether a cell is near enough to the tableau, and part of no other work. */
    private static boolean isOpen(Address cell, Block last, Range tableau, Territory territory) {
        Range range = Range.of(cell);
        // Beside the tableau, another problem's column of work may have its own answer.
        return cell.column() >= tableau.first().column() - MARGIN_LEFT
                && cell.column() <= tableau.last().column() + MARGIN_RIGHT
                && !territory.claims().covers(last.page(), range)
                && (tableau.sharesColumns(range) || !territory.isCutOff(last.page(), range, last));
    }

    private static boolean startsOtherWork(Line line, Range tableau, Claims claims, Page page) {
        return line.row() > tableau.last().row()
                && claims.covers(
                        page,
                        new Range(
                                new Address(line.row(), tableau.first().column()),
                                new Address(line.row(), tableau.last().column())));
    }

    /** The answers that the word "Answer" opens and that no attempt has taken. */
    public static List<StatedAnswer> loose(Page page, Claims claims) {
        List<StatedAnswer> answers = new ArrayList<>();
        for (int index = 0; index < page.size(); index++) {
            if (Lists.any(
                    page.line(index).entries(),
                    entry -> AnswerText.isMarker(entry) && !claims.covers(page, Range.of(entry.address())))) {
                List<Line> lines = page.lines().subList(index, Math.min(page.size(), index + REACH));
                answers.add(new AnswerSearch(page).read(Lists.map(lines, Line::entries), 0));
            }
        }
        return Lists.filter(answers, answer -> answer.spot() != null);
    }

    /** @param below the index in the zone of the first line under the tableau */
    private StatedAnswer read(List<List<Entry>> zone, int below) {
        // Past another table of numbers, "Answer" may well head the answer to another question.
        int marker = IntStream.range(0, zone.size())
                .takeWhile(k -> !startsTable(zone, k, below))
                .filter(k -> Lists.any(zone.get(k), AnswerText::isMarker))
                .findFirst()
                .orElse(-1);
        int firmFrom = marker >= 0 ? marker : below;
        int lastStatement = firmFrom;
        boolean open = true;
        for (int k = 0; k < zone.size(); k++) {
            if (marker >= 0 && k > marker && Lists.any(zone.get(k), AnswerText::isMarker)) {
                break;
            }
            // The answer runs on for as long as line after line states something.
            open &= k - lastStatement <= (Lists.any(values, Value::firm) ? 1 : FIRM_LINES);
            open &= marker >= 0 || !startsTable(zone, k, below);
            int before = values.size() + verdicts.size();
            for (Entry entry : zone.get(k)) {
                readCell(entry, open && k >= firmFrom, marker >= 0);
            }
            lastStatement = k >= firmFrom && values.size() + verdicts.size() > before ? k : lastStatement;
        }
        boolean firm = Lists.any(values, Value::firm) || Lists.any(verdicts, Verdict::firm);
        return new StatedAnswer(
                range == null || !firm ? null : new Spot(page, range),
                List.copyOf(values),
                List.copyOf(verdicts),
                marker >= 0,
                hasOtherWords);
    }

    private static boolean startsTable(List<List<Entry>> zone, int line, int below) {
        return line > below && isTableRow(zone.get(line)) && isTableRow(zone.get(line - 1));
    }

    private static boolean isTableRow(List<Entry> line) {
        return Lists.count(line, entry -> entry.isNumber() && entry.label().isEmpty()) >= TABLE_WIDTH;
    }

    private void readCell(Entry entry, boolean firm, boolean marked) {
        if (entry.kind() != Entry.Kind.TEXT && entry.label().isEmpty()) {
            return;
        }
        List<Statement> statements = AnswerText.statements(entry);
        boolean bareName = statements.isEmpty() && Names.isVariable(AnswerText.name(entry.text()));
        for (Statement statement :
                bareName ? List.of(new Statement(AnswerText.name(entry.text()), List.of())) : statements) {
            List<Entry> numbers = statement.numbers().isEmpty() ? beside(entry, bareName) : statement.numbers();
            boolean counts = firm && (marked || !bareName);
            if (!numbers.isEmpty()) {
                values.add(new Value(statement.name(), numbers, counts));
                cover(counts, entry, numbers.get(numbers.size() - 1));
            }
        }
        Set<Status> outcomes = bareName ? Set.of() : AnswerText.outcomes(entry);
        if (!outcomes.isEmpty()) {
            verdicts.add(new Verdict(entry, outcomes, firm && marked));
        }
        boolean isMarker = AnswerText.isBareMarker(entry);
        hasOtherWords |= firm && statements.isEmpty() && !bareName && outcomes.isEmpty() && !isMarker;
        cover(firm && marked && (isMarker || !outcomes.isEmpty()), entry, entry);
    }

    /** The value of "x1 =" in the next cell; for "x =" a row of cells; for a bare name, also the cell below. */
    private List<Entry> beside(Entry name, boolean bare) {
        int index = page.indexOf(name.address().row());
        Line line = page.line(index);
        int column = name.address().column() + 1;
        column += line.at(column).text().equals("=") || (line.at(column).isBlank() && !bare) ? 1 : 0;
        Entry next = line.at(column);
        if (next.kind() == Entry.Kind.TEXT && next.text().startsWith("(")) {
            return AnswerText.numbers(next.address(), NumberText.tidy(next.text()));
        }
        if (next.isPlainNumber() && next.label().isEmpty()) {
            boolean point =
                    Set.of("x", "y").contains(AnswerText.name(name.text().replace("=", "")));
            return Stream.iterate(
                            next,
                            entry -> entry.isPlainNumber() && entry.label().isEmpty(),
                            entry -> line.at(entry.address().column() + 1))
                    .limit(point ? Long.MAX_VALUE : 1)
                    .toList();
        }
        Entry under = bare && index + 1 < page.size()
                ? page.line(index + 1).at(name.address().column())
                : next;
        return under.isPlainNumber() && under.label().isEmpty() ? List.of(under) : List.of();
    }

    private void cover(boolean firm, Entry first, Entry last) {
        if (firm) {
            range = (range == null ? Range.of(first.address()) : range)
                    .including(first.address())
                    .including(last.address());
        }
    }
}
