package org.lpgrade.exercise.writtendual.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.exercise.Effort;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.number.Entry;

/** Finds the programs written out on a page: reads its lines, and groups those that are near and share variables. */
public final class DualBlocks {
    /** How many of the latest blocks a line may still join; more than ever stand side by side. */
    private static final int OPEN_BLOCKS = 8;

    private static final int MOST_LINES = 200;
    /** How many rows or columns away from a block an unread cell still casts doubt on it. */
    private static final int NEAR = 3;

    private static final Pattern LINE_LIKE = Pattern.compile(
            "(?iu)[<>=≤≥⩽⩾] ?[-−]?\\d|(?<!\\p{L})\\p{L}_?[\\d₀-₉]\\s*[-+−,]|[-+−]\\s*\\d*\\p{L}_?[\\d₀-₉]|"
                    + "non-? ?neg|positive|неотриц|положит|^(?:true|false|истина|ложь)$|…$");

    private final Page page;
    private final Effort effort;
    private final List<Draft> drafts = new ArrayList<>();
    private final Set<Address> inGrids = new HashSet<>();

    private DualBlocks(Page page, Effort effort) {
        this.page = page;
        this.effort = effort;
    }

    public static List<DualBlock> on(Page page, Effort effort) {
        return new DualBlocks(page, effort).find();
    }

    /** Whether a cell looks like mathematics, or like a line that the spreadsheet took for a formula. */
    private static boolean isLineLike(Entry entry) {
        return switch (entry.kind()) {
            case ERROR, UNCALCULATED, DATE -> true;
            case TEXT ->
                DualCells.isSense(entry)
                        || DualCells.isRelation(entry)
                        || LINE_LIKE.matcher(entry.text()).find();
            case BLANK, NUMBER -> false;
        };
    }

    private List<DualBlock> find() {
        List<List<DualLine>> units = new ArrayList<>(DualGrid.in(page, inGrids));
        for (Line line : page.lines()) {
            List<Entry> rest = line.entries().stream()
                    .filter(entry -> !inGrids.contains(entry.address()))
                    .toList();
            DualSentences.in(rest).forEach(sentence -> units.add(List.of(sentence)));
        }
        units.stream()
                .filter(unit -> !unit.isEmpty())
                .map(Draft::new)
                .sorted(Comparator.comparing(unit -> unit.range.first()))
                .forEach(this::place);
        Set<Address> understood = new HashSet<>(inGrids);
        drafts.stream().filter(Draft::hasObjective).forEach(draft -> understood.addAll(cells(draft)));
        return drafts.stream()
                .filter(draft -> draft.lines.size() <= MOST_LINES)
                .takeWhile(draft -> effort.allowsMore())
                .map(draft -> block(draft, understood))
                .toList();
    }

    private void place(Draft unit) {
        List<Draft> open = drafts.subList(Math.max(0, drafts.size() - OPEN_BLOCKS), drafts.size());
        open.stream()
                .filter(draft -> draft.stems.stream().anyMatch(unit.stems::contains))
                .reduce((earlier, later) -> later.distance(unit) <= earlier.distance(unit) ? later : earlier)
                .filter(nearest -> nearest.takes(unit))
                .ifPresentOrElse(nearest -> nearest.add(unit.lines), () -> drafts.add(unit));
    }

    private DualBlock block(Draft draft, Set<Address> understood) {
        Range range = draft.range;
        Range around = new Range(
                new Address(range.first().row() - NEAR, range.first().column() - NEAR),
                new Address(range.last().row() + NEAR, range.last().column() + NEAR));
        page.linesOf(around).forEach(line -> effort.spend(line.entries().size()));
        Set<Address> own = cells(draft);
        boolean grid = draft.lines.stream().anyMatch(line -> !line.cells().isEmpty());
        List<Entry> header = entries(around)
                .filter(entry -> grid
                        && inGrids.contains(entry.address())
                        && DualCells.variable(entry).isPresent())
                .filter(entry -> entry.address().row() < range.last().row() && isInColumns(entry, range))
                .toList();
        List<Entry> unread = entries(around)
                .filter(entry -> (understood.contains(entry.address()) || own.contains(entry.address()))
                        ? hasUnreadLine(entry)
                        : isLineLike(entry)
                                || (entry.isNumber()
                                        && (grid || !entry.label().isEmpty())
                                        && isInColumns(entry, range)))
                .toList();
        return new DualBlock(
                page,
                header.isEmpty() ? range : range.including(header.get(0).address()),
                draft.lines.stream()
                        .sorted(Comparator.comparing(line -> line.range().first()))
                        .toList(),
                !grid || !header.isEmpty(),
                unread);
    }

    private static boolean isInColumns(Entry entry, Range range) {
        return range.sharesColumns(Range.of(entry.address()));
    }

    private static boolean hasUnreadLine(Entry entry) {
        List<String> lines = DualText.lines(entry.text());
        return lines.size() > 1
                && lines.stream()
                        .anyMatch(line -> LINE_LIKE.matcher(line).find()
                                && DualText.read(line).isEmpty());
    }

    private Set<Address> cells(Draft draft) {
        Set<Address> cells = new HashSet<>();
        draft.lines.forEach(line -> entries(line.range()).map(Entry::address).forEach(cells::add));
        return cells;
    }

    private Stream<Entry> entries(Range range) {
        return page.linesOf(range).stream()
                .flatMap(line -> line.entries().stream())
                .filter(entry -> range.contains(entry.address()));
    }

    /** A block in the making; also a single line or a grid that is to join one. */
    private static final class Draft {
        private final List<DualLine> lines = new ArrayList<>();
        private final Set<String> stems = new HashSet<>();
        private Range range;

        Draft(List<DualLine> first) {
            range = first.get(0).range();
            add(first);
        }

        void add(List<DualLine> more) {
            for (DualLine line : more) {
                lines.add(line);
                range = range.including(line.range().first())
                        .including(line.range().last());
                line.variables().map(VariableNames::family).forEach(stems::add);
            }
        }

        boolean hasObjective() {
            return lines.stream().anyMatch(DualLine::isObjective);
        }

        /** A program has one objective. If that came after the constraints, a gap after it ends the program. */
        boolean takes(Draft unit) {
            boolean apart = unit.range.first().row() > range.last().row() + 1;
            boolean signs = unit.lines.stream()
                    .flatMap(line -> line.statements().stream())
                    .allMatch(DualLine::isAboutSign);
            if (lines.size() > MOST_LINES || !hasObjective()) {
                return lines.size() <= MOST_LINES;
            }
            return !unit.hasObjective() && (signs || !apart || lines.get(0).isObjective());
        }

        int distance(Draft unit) {
            int across = Math.max(
                    unit.range.first().column() - range.last().column(),
                    range.first().column() - unit.range.last().column());
            return Math.max(0, across)
                    + Math.max(1, unit.range.first().row() - range.last().row());
        }
    }
}
