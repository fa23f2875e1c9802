package org.lpgrade.exercise.simplex.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.ObjectiveRow.Kind;
import org.lpgrade.exercise.simplex.work.ObjectiveRow.Role;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.table.Heading;

/**
 * Finds a tableau's objective rows, such as its estimates, or reduced costs (z − c), among the lines above and below
 * its constraint rows. Each {@link Role} gets at most one line.
 */
final class ObjectiveSearch {
    private static final int LINES_A_SIDE = 4;
    private static final int READINGS_A_ROLE = 4;
    private static final Comparator<ObjectiveReading> BEST_FIRST =
            Comparator.comparingInt(reading -> -reading.tally().gain());

    /** The objective rows of one tableau, nearest first. */
    record Choice(List<ObjectiveReading> rows, Tally tally) {
        boolean hasEstimates() {
            return Lists.any(rows, row -> !row.role().isZ());
        }
    }

    private final Body body;
    private final Tableau own;
    private final Labels labels;
    private final @Nullable PathStep last;
    private final List<ObjectiveReading> habits;
    private final ObjectiveMatch match;

    /** @param last null for a first tableau */
    ObjectiveSearch(Body body, BodyMatch rows, Tableau own, Labels labels, @Nullable PathStep last, Rational constant) {
        this.labels = labels;
        this.body = body;
        this.own = own;
        this.last = last;
        this.habits = last == null ? List.of() : last.habits();
        this.match = new ObjectiveMatch(
                body, rows.expected(), rows.forObjective(own), habits, rows.keepsRounding(), constant);
    }

    /** The ways to choose the rows; only the usual one, if it fits exactly. */
    List<Choice> choices(int beam) {
        List<ObjectiveReading> usual = Lists.flatMap(habits, this::again);
        // The first non-zero value of the objective sets its sign convention, unless that sign is a slip. Only later
        // tableaux can tell, so a wide search keeps both readings.
        boolean open = beam > Weights.MARGIN
                && usual.size() == habits.size()
                && !Lists.indices(
                                usual.size(),
                                k -> usual.get(k).valueSign() != habits.get(k).valueSign())
                        .isEmpty();
        if (!habits.isEmpty() && usual.size() == habits.size() && !open) {
            return List.of(choice(usual));
        }
        List<ObjectiveReading> readings = new ArrayList<>();
        readSide(1, readings);
        readSide(-1, readings);
        readings.sort(BEST_FIRST);
        List<List<ObjectiveReading>> sets = List.of(List.of());
        for (Role role : Role.values()) {
            List<ObjectiveReading> options =
                    Lists.filter(readings, reading -> reading.role() == role && isPlausible(reading));
            List<List<ObjectiveReading>> longer = new ArrayList<>(sets);
            for (ObjectiveReading option : options.subList(0, Math.min(READINGS_A_ROLE, options.size()))) {
                for (List<ObjectiveReading> set :
                        option.tally().gain() < options.get(0).tally().gain() - beam - Weights.SLIP
                                ? List.<List<ObjectiveReading>>of()
                                : sets) {
                    if (Lists.none(set, other -> other.offset() == option.offset())) {
                        longer.add(Lists.concat(set, List.of(option)));
                    }
                }
            }
            sets = longer;
        }
        return Lists.map(sets, this::choice);
    }

    /** A row that is more wrong than right is still the objective row, but only where one should stand. */
    private boolean isPlausible(ObjectiveReading reading) {
        return reading.tally().gain() > 0
                || (Heading.of(reading.caption()).isOfObjective()
                        && reading.tally().faults() <= Weights.SLIP)
                || Lists.any(habits, habit -> habit.offset() == reading.offset())
                || ((reading.row().kind() == Kind.ESTIMATES || reading.tally().faults() == 0)
                        && reading.tally().oddities() < Weights.NEW_LAYOUT);
    }

    private List<ObjectiveReading> again(ObjectiveReading habit) {
        int row = edge(habit.offset()).row() + habit.offset();
        int index = body.page().indexOf(row);
        if (index == body.page().size()
                || body.page().line(index).row() != row
                || numbers(body.page().line(index)) == 0) {
            return List.of();
        }
        return Lists.max(Lists.filter(match.like(habit, body.page().line(index)), this::isExact), BEST_FIRST.reversed())
                .map(List::of)
                .orElse(List.of());
    }

    /**
     * No faults are not enough in a row of tiny decimals: costs such as 0.002 would pass for the zeros that end phase
     * 1.
     */
    private boolean isExact(ObjectiveReading reading) {
        return reading.tally().faults() == 0
                && (reading.tally().evidence() > Weights.ONE * body.frame().size()
                        || Lists.all(
                                cells(reading.row().line()),
                                cell -> cell.value().constant().isWhole()));
    }

    /** @param side 1 for below the constraint rows, -1 for above */
    private void readSide(int side, List<ObjectiveReading> readings) {
        Page page = body.page();
        Line edge = edge(side);

        int remoteness = 0;
        int reached = edge.row();
        int left = LINES_A_SIDE;
        for (int index = page.indexOf(edge.row()) + side;
                left > 0 && index >= 0 && index < page.size();
                index += side) {
            Line line = page.line(index);
            Spot spot = new Spot(
                    page,
                    new Range(
                            new Address(line.row(), body.frame().left()),
                            new Address(line.row(), body.frame().right())));
            if (remoteness > Weights.NO_OBJECTIVE || (last != null && last.uses(spot))) {
                break;
            }
            List<Entry> cells = cells(line);
            if (Lists.all(cells, Entry::isBlank)) {
                continue;
            }
            if (Math.abs(line.row() - reached) > pitch()) {
                // After an empty row, a long run of lines is more likely another table.
                remoteness += Weights.SMALL_CHANGE + (runLength(index, side) > body.height() ? Weights.NEW_LAYOUT : 0);
            }
            reached = line.row();
            int words = Lists.count(cells, cell -> cell.kind() == Entry.Kind.TEXT);
            if (numbers(line) > 0 && numbers(line) >= words) {
                readings.addAll(match.all(line, line.row() - edge.row(), remoteness));
                // Rows of zeros add no distance: a ready-made template may have unused ones.
                if (Lists.any(cells, cell -> !cell.value().isZero())) {
                    remoteness += Weights.GAP;
                    left--;
                }
            } else if (words > 1 && Lists.none(cells, cell -> Heading.of(cell.text()) == Heading.ESTIMATE_NAME)) {
                // A repeated header below the rows means that the next tableau begins.
                remoteness += side > 0 && labels.isRepeatedBy(cells) ? Weights.BEAM : Weights.SMALL_CHANGE;
            }
        }
    }

    private int runLength(int from, int side) {
        Page page = body.page();
        int length = 0;
        for (int index = from;
                length <= body.height()
                        && index >= 0
                        && index < page.size()
                        && page.line(index).row() == page.line(from).row() + side * length
                        && numbers(page.line(index)) > 0;
                index += side) {
            length++;
        }
        return length;
    }

    private Choice choice(List<ObjectiveReading> rows) {
        Tally tally = Tally.NONE;
        Map<Role, ObjectiveReading> roles = new EnumMap<>(Role.class);
        for (ObjectiveReading row : rows) {
            tally = tally.plus(row.tally());
            roles.put(row.role(), row);
        }
        ObjectiveReading real = roles.get(Role.ESTIMATES);
        ObjectiveReading z = roles.get(Role.Z);
        boolean penalty = roles.containsKey(Role.PENALTY);
        boolean showsM = real != null && real.row().form().showsM();
        int oddities = Lists.any(rows, row -> row.offset() < 0) && Lists.any(rows, row -> row.offset() > 0)
                ? Weights.NEW_LAYOUT
                : 0;
        oddities += showsM
                        && penalty
                        && Lists.any(own.basis(), j -> own.costs().get(j).hasM())
                ? Weights.NEW_CONVENTION
                : 0;
        if (z != null
                && (real == null
                        ? penalty
                        : z.offset() > real.offset()
                                || !z.row().form().equals(real.row().form()))) {
            oddities += Weights.RARE_CONVENTION;
        }
        oddities += roles.containsKey(Role.PENALTY_Z) && !penalty ? Weights.NEW_LAYOUT : 0;
        oddities += pitch() == 2 && Lists.any(rows, row -> Math.abs(row.offset()) == 1) ? Weights.UNEVEN_ROWS : 0;
        boolean needsM = Lists.any(
                Moves.positiveArtificialRows(own),
                row -> body.frame().shows(own.basis().get(row)));
        oddities += needsM && real != null && !showsM && !penalty ? Weights.NEW_CONVENTION : 0;
        for (ObjectiveReading habit : habits) {
            boolean ended = !habit.row().form().showsConstant()
                    && real != null
                    && Moves.positiveArtificialRows(own).isEmpty();
            if (!roles.containsKey(habit.role())
                    && !ended
                    && habit.row().kind() != Kind.UNPRICED
                    && (real != null || penalty)) {
                oddities += Weights.NEW_LAYOUT;
            }
        }
        for (int offset : habits.isEmpty() && !rows.isEmpty() ? new int[] {-pitch(), pitch()} : new int[0]) {
            oddities += Lists.none(rows, row -> row.offset() == offset)
                    ? ofPassingOver(edge(offset).row() + offset)
                    : 0;
        }
        List<ObjectiveReading> ordered = new ArrayList<>(rows);
        ordered.sort(Comparator.comparingInt(row -> Math.abs(row.offset())));
        // The rows of one tableau stand together. A row of M further off is more likely another table's constraint.
        for (int k = 1; k < ordered.size(); k++) {
            ObjectiveReading row = ordered.get(k);
            int nearer = ordered.get(k - 1).offset() * row.offset() > 0
                    ? ordered.get(k - 1).offset()
                    : 0;
            if (Math.abs(row.offset() - nearer) > pitch()
                    && (Math.abs(row.offset() - nearer) > 2
                            || !hasLine(row.row().line().row() - Integer.signum(row.offset())))) {
                oddities += Math.max(0, row.tally().gain() + Weights.GAP);
            }
        }
        return new Choice(ordered, tally.costing(oddities));
    }

    /**
     * The penalty for skipping the line next to the constraint rows, when its caption or a number under b suggests that
     * it is the objective row.
     */
    private int ofPassingOver(int row) {
        if (!hasLine(row)) {
            return 0;
        }
        Line line = body.page().line(body.page().indexOf(row));
        return numbers(line) > 1
                        && Heading.of(Labels.caption(line, body.frame())).isOfObjective()
                ? Weights.NO_OBJECTIVE
                : line.at(body.frame().rhsColumn()).isNumber()
                                && Lists.any(cells(line), cell -> !cell.value().isZero())
                        ? Weights.SMALL_CHANGE
                        : 0;
    }

    private boolean hasLine(int row) {
        int index = body.page().indexOf(row);
        return index < body.page().size()
                && body.page().line(index).row() == row
                && !Lists.all(cells(body.page().line(index)), Entry::isBlank);
    }

    /** The distance between constraint rows: 1, or 2 where every other row is left empty. */
    private int pitch() {
        return body.height() > 1
                ? body.lines().get(1).row() - body.lines().get(0).row()
                : 1;
    }

    private Line edge(int side) {
        return body.lines().get(side > 0 ? body.height() - 1 : 0);
    }

    private List<Entry> cells(Line line) {
        return Lists.tabulate(body.frame().size(), slot -> line.at(body.frame().column(slot)));
    }

    private int numbers(Line line) {
        return Lists.count(cells(line), Entry::isValue);
    }
}
