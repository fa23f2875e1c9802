package org.lpgrade.exercise.writtendual.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lpgrade.assignment.syntax.StatementParser;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.number.Entry;

/**
 * A program written as a grid of coefficients. It is found by its column of relations; the variables' names, the
 * objective and the signs stand in the rows around.
 */
final class DualGrid {
    /** The lines above and below the constraints that may belong to the grid. */
    private static final int MARGIN = 4;

    private final Page page;
    private final int relations;
    private final int first;
    private final int last;
    private final Set<Address> claimed;
    private final NavigableMap<Integer, String> variables = new TreeMap<>();
    private final List<DualLine> lines = new ArrayList<>();

    private DualGrid(Page page, int first, int relations, Set<Address> claimed) {
        this.page = page;
        this.relations = relations;
        this.first = first;
        this.claimed = claimed;
        int end = first;
        while (end + 1 < page.size() && isConstraint(page.line(end + 1), relations)) {
            end++;
        }
        this.last = end;
    }

    /** Every grid of the page, each as its lines. The cells that they take are added to those claimed. */
    static List<List<DualLine>> in(Page page, Set<Address> claimed) {
        List<List<DualLine>> grids = new ArrayList<>();
        for (int index = 0; index < page.size(); index++) {
            for (Entry entry : page.line(index).entries()) {
                int column = entry.address().column();
                if (DualCells.startsWithRelation(entry)
                        && !claimed.contains(entry.address())
                        && isConstraint(page.line(index), column)) {
                    grids.add(new DualGrid(page, index, column, claimed).read());
                }
            }
        }
        return grids;
    }

    /** Numbers and no variable before the relation, which may share its cell with the right-hand side. */
    private static boolean isConstraint(Line line, int column) {
        return DualCells.startsWithRelation(line.at(column))
                && line.entries().stream()
                        .filter(entry -> entry.address().column() < column && !entry.isBlank())
                        .reduce((earlier, later) -> later)
                        .filter(before ->
                                before.isPlainNumber() && before.label().isEmpty())
                        .isPresent();
    }

    private List<DualLine> read() {
        int header = header();
        if (header < 0) {
            nameColumns();
        }
        IntStream.rangeClosed(first, last).mapToObj(page::line).forEach(this::constraint);
        // Above the header the previous grid begins, so look only one line past it, where the objective may stand.
        List<Line> around = IntStream.rangeClosed(1, MARGIN)
                .flatMap(distance -> IntStream.of(first - distance, last + distance))
                .filter(index -> index >= Math.max(0, header - 1) && index < page.size() && index < nextHeader())
                .mapToObj(page::line)
                .toList();
        around.stream().filter(this::isObjective).findFirst().ifPresent(this::objective);
        around.forEach(this::signs);
        return lines;
    }

    /** Takes the names from the nearest line above that has them, and gives its index, or -1. */
    private int header() {
        for (int index = first - 1; index >= Math.max(0, first - MARGIN); index--) {
            NavigableMap<Integer, String> names = names(page.line(index));
            if (!names.isEmpty()) {
                variables.putAll(names);
                Line line = page.line(index);
                names.keySet().forEach(column -> claimed.add(line.at(column).address()));
                return index;
            }
        }
        return -1;
    }

    private int nextHeader() {
        return IntStream.range(last + 1, Math.min(page.size(), last + MARGIN + 1))
                .filter(index -> !names(page.line(index)).isEmpty())
                .findFirst()
                .orElse(page.size());
    }

    /** The last run of two or more like names before the relations. */
    private NavigableMap<Integer, String> names(Line line) {
        NavigableMap<Integer, String> names = new TreeMap<>();
        for (int k = line.entries().size() - 1; k >= 0; k--) {
            Entry entry = line.entries().get(k);
            Optional<String> name = entry.address().column() < relations ? DualCells.variable(entry) : Optional.empty();
            boolean alike = name.isPresent()
                    && !names.containsValue(name.get())
                    && names.values().stream().allMatch(known -> family(known).equals(family(name.get())));
            if (!alike && names.size() > 1) {
                break;
            }
            if (!alike) {
                names.clear();
            }
            name.ifPresent(found -> names.put(entry.address().column(), found));
        }
        return names.size() > 1 ? names : new TreeMap<>();
    }

    private static String family(String name) {
        String stem = VariableNames.stem(name);
        return stem.equals(name) ? "" : stem;
    }

    /** With no header, the columns of numbers next to the relations are y1, y2 and so on. */
    private void nameColumns() {
        List<Integer> columns = new ArrayList<>();
        for (int column = relations - 1; column >= 0; column--) {
            int at = column;
            if (IntStream.rangeClosed(first, last)
                    .anyMatch(index -> page.line(index).at(at).isPlainNumber())) {
                columns.add(0, column);
            } else if (!columns.isEmpty()) {
                break;
            }
        }
        columns.forEach(column -> variables.put(column, "y" + (variables.size() + 1)));
    }

    private void constraint(Line line) {
        Entry relation = line.at(relations);
        claimed.add(relation.address());
        String symbol = " " + DualCells.text(relation).replace("'", "");
        if (!DualCells.isRelation(relation)) {
            add(line, symbol, Map.of(DualLine.RELATION, relation.address(), DualLine.RHS, relation.address()));
            return;
        }
        Optional<Entry> after = line.entries().stream()
                .filter(entry -> entry.address().column() > relations)
                .findFirst()
                .filter(Entry::isPlainNumber);
        // Some tables put the relation last, after the right-hand side.
        Entry rhs = after.orElse(line.at(relations - 1));
        if (DualCells.isNumber(rhs) && !variables.containsKey(rhs.address().column())) {
            add(
                    line,
                    symbol + " " + rhs.value(),
                    Map.of(DualLine.RELATION, relation.address(), DualLine.RHS, rhs.address()));
        }
    }

    private boolean isObjective(Line line) {
        return variables.keySet().stream()
                        .map(line::at)
                        .anyMatch(entry -> entry.isPlainNumber() && !claimed.contains(entry.address()))
                && sense(line).isPresent();
    }

    private Optional<Entry> sense(Line line) {
        return line.entries().stream()
                .filter(entry -> DualCells.isSense(entry) && !claimed.contains(entry.address()))
                .findFirst();
    }

    private void objective(Line line) {
        Entry sense = sense(line).orElseThrow();
        boolean maximum = StatementParser.senseOf(sense.text()) == Sense.MAXIMIZE;
        add(line, maximum ? " -> max" : " -> min", Map.of(DualLine.RELATION, sense.address()));
    }

    /** Cells such as "≥ 0" or "free" under or over a variable's column. */
    private void signs(Line line) {
        variables.forEach((column, name) -> {
            Entry entry = line.at(column);
            String text = name + " " + DualCells.text(entry) + (DualCells.isRelation(entry) ? " 0" : "");
            List<TypedStatement> statements =
                    entry.isBlank() || DualCells.isNumber(entry) || claimed.contains(entry.address())
                            ? List.of()
                            : DualText.read(text);
            if (!statements.isEmpty() && statements.stream().allMatch(DualLine::isAboutSign)) {
                claimed.add(entry.address());
                lines.add(new DualLine(Range.of(entry.address()), text, statements));
            }
        });
    }

    /** Adds the row's coefficients with this ending, unless one of them is no number. */
    private void add(Line line, String ending, Map<String, Address> others) {
        List<Entry> entries = variables.keySet().stream().map(line::at).toList();
        if (!entries.stream().allMatch(entry -> entry.isBlank() || DualCells.isNumber(entry))) {
            return;
        }
        List<Rational> coefficients =
                entries.stream().map(entry -> entry.value().constant()).toList();
        String text = Notation.expression(coefficients, List.copyOf(variables.values())) + ending;
        List<TypedStatement> statements = DualText.read(text);
        if (!statements.isEmpty()) {
            Map<String, Address> cells = new HashMap<>(others);
            variables.forEach((column, name) -> cells.put(name, line.at(column).address()));
            claimed.addAll(cells.values());
            lines.add(new DualLine(
                    new Range(Collections.min(cells.values()), Collections.max(cells.values())),
                    text,
                    statements,
                    cells));
        }
    }
}
