package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;
import org.lpgrade.recognition.EstimateHabits.Reading;
import org.lpgrade.recognition.EstimateRow.Kind;
import org.lpgrade.recognition.EstimateRow.Role;
import org.lpgrade.recognition.EstimateViews.View;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/** Picks the rows of estimates for every block of a path, by the {@link EstimateHabits} that the whole path shows. */
final class EstimateRows {
    private static final int BASES_THAT_SHOW_THE_SIDE = 3;

    private final List<Fit> path;
    private final Claims claims;
    private final boolean hasPhaseOne;
    private final List<List<NearLine>> lines = new ArrayList<>();

    /** 0 until the first blocks have shown it. */
    private int side;

    private EstimateRows(List<Fit> path, Claims claims) {
        this.path = path;
        this.claims = claims;
        List<MValue> costs = path.get(0).expected().get(0).costs();
        this.hasPhaseOne = Lists.any(
                path.get(0).block().basis(), variable -> costs.get(variable).hasM());
    }

    static List<List<EstimateRow>> of(List<Fit> path, Claims claims) {
        EstimateRows reader = new EstimateRows(path, claims);
        return reader.withValueSigns(reader.chooseAll(reader.survey()));
    }

    /** Collects the lines near each block, and learns from the first few on which side to go on looking. */
    private EstimateHabits survey() {
        // Scratch work and half-done steps have other tableaux' estimates around them, so plain blocks show the side.
        Set<List<Integer>> bases = new HashSet<>();
        List<List<NearLine>> voters = new ArrayList<>();
        for (Fit fit : path) {
            List<NearLine> near = linesNear(fit.block(), fit.readings(), List.of());
            lines.add(near);
            if (fit.block().scaledRows() == 0 && fit.gaps() <= 1) {
                voters.add(near);
                bases.add(fit.block().basis());
            }
            if (side == 0 && (bases.size() == BASES_THAT_SHOW_THE_SIDE || lines.size() == path.size())) {
                side = EstimateHabits.side(voters.isEmpty() ? lines : voters, lines.get(0));
            }
        }
        EstimateHabits habits = new EstimateHabits(side, lines);
        if (path.size() > 1 && !hasPhaseOne) {
            habits.learnFromMove(path.get(0), path.get(1), lines.get(0));
        }
        return habits;
    }

    private List<NearLine> linesNear(Block block, List<Tableau> expected, List<Projection> numericM) {
        Range body = block.range();
        Predicate<Line> claimed = line -> claims.covers(
                block.page(),
                new Range(
                        new Address(line.row(), body.first().column()),
                        new Address(line.row(), body.last().column())));
        EstimateViews reader = new EstimateViews(block, expected, numericM);
        List<NearLine> near = new ArrayList<>();
        for (int oneSide : side == 0 ? new int[] {1, -1} : new int[] {side}) {
            for (Line line : EstimateViews.linesOn(block, oneSide, claimed)) {
                near.add(NearLine.of(
                        line.row() - (oneSide < 0 ? body.first() : body.last()).row(),
                        Lists.filter(
                                reader.of(line),
                                view -> hasPhaseOne || view.row().projection().showsConstant())));
            }
        }
        return near;
    }

    private List<List<View>> chooseAll(EstimateHabits habits) {
        List<List<View>> chosen = new ArrayList<>();
        List<Projection> numericM = numericM();
        Tableau slipped = null;
        for (int k = 0; k < path.size(); k++) {
            Fit fit = path.get(k);
            boolean startsPhase =
                    k == 0 || fit.block().hasBasisOf(path.get(k - 1).block());
            List<Tableau> carried = slipped == null
                    ? List.of()
                    : slipped.rebased(fit.block().basis()).stream().toList();
            List<NearLine> near = carried.isEmpty() && numericM.isEmpty()
                    ? lines.get(k)
                    : linesNear(fit.block(), Lists.concat(fit.readings(), carried), numericM);
            List<View> views = choose(near, habits, startsPhase);
            chosen.add(views);
            boolean astray = !carried.isEmpty() || fit.misses() > 0 || Lists.any(views, view -> view.misses() > 0);
            slipped = astray ? asWritten(fit, views) : null;
        }
        return chosen;
    }

    /** The number that most lines have for M, if the student uses one. */
    private List<Projection> numericM() {
        Map<Projection, Integer> votes = new LinkedHashMap<>();
        for (List<NearLine> near : lines) {
            for (NearLine line : near) {
                Lists.max(line.views(), View.BY_RANK)
                        .map(view -> view.row().projection())
                        .filter(Projection::hasNumberForM)
                        .ifPresent(projection -> votes.merge(projection, 1, Integer::sum));
            }
        }
        return votes.isEmpty()
                ? List.of()
                : List.of(Collections.max(votes.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
    }

    private static List<View> choose(List<NearLine> near, EstimateHabits habits, boolean startsPhase) {
        List<Reading> readings = new ArrayList<>();
        for (NearLine line : near) {
            habits.read(line, startsPhase).ifPresent(readings::add);
        }
        Map<Role, Reading> best = new EnumMap<>(Role.class);
        for (Reading reading : Lists.filter(readings, Reading::isConvincing)) {
            best.merge(
                    reading.row().role(), reading, (first, second) -> second.score() > first.score() ? second : first);
        }
        List<Reading> chosen = new ArrayList<>(best.values());
        // Beside plain estimates, a multiple of phase 1's row is rather a constraint row of another tableau.
        if (Lists.any(
                chosen,
                reading ->
                        reading.row().kind() == Kind.ESTIMATES && !reading.row().isScaled())) {
            chosen.removeIf(reading -> reading.row().isScaled());
        }
        // Estimates that are written with M need no second row for it.
        if (Lists.any(
                chosen,
                reading -> reading.row().kind() == Kind.ESTIMATES
                        && Lists.any(
                                reading.row().line().entries(),
                                entry -> entry.value().hasM())
                        && reading.view().misses() == 0)) {
            chosen.removeIf(reading -> !reading.row().projection().showsConstant()
                    && reading.view().misses() > 0);
        }
        if (Lists.all(chosen, reading -> reading.row().role().isZ())) {
            // The row in the usual place is the row of estimates, however wrong its numbers.
            Lists.max(
                            Lists.filter(
                                    readings,
                                    reading -> reading.usual()
                                            && !reading.row().role().isZ()
                                            && !reading.line().likeCosts()),
                            Reading.BY_SCORE)
                    .ifPresent(chosen::add);
        }
        chosen.sort(Comparator.comparingInt(reading -> Math.abs(reading.line().offset())));
        // The rows of one tableau stand together, with at most a row of labels between them.
        int together = Math.min(1, chosen.size());
        while (together < chosen.size()
                && Math.abs(chosen.get(together).line().offset()
                                - chosen.get(together - 1).line().offset())
                        <= 2) {
            together++;
        }
        return Lists.map(chosen.subList(0, together), Reading::view);
    }

    /** The student's own tableau with the estimates that they wrote, from which row operations carry a slip on. */
    private static Tableau asWritten(Fit fit, List<View> views) {
        Tableau own = fit.own();
        Frame frame = fit.block().frame();
        List<MValue> estimates = new ArrayList<>(own.estimates());
        MValue value = own.value();
        for (View view : views) {
            EstimateRow row = view.row();
            for (int slot = 0; slot < frame.size() && row.kind() == Kind.ESTIMATES; slot++) {
                Entry entry = row.line().at(frame.column(slot));
                int variable = frame.variable(slot);
                if (variable == Frame.RHS) {
                    value = view.valueSign() == 0
                            ? value
                            : row.projection()
                                    .merge(entry.value().over(row.valueFactor().times(view.valueSign())), value);
                } else if (entry.isNumber() && !Likeness.isNear(entry, row.expected(own, variable))) {
                    estimates.set(
                            variable,
                            row.projection().merge(entry.value().over(row.factor()), estimates.get(variable)));
                }
            }
        }
        return new Tableau(
                own.sense(), own.columns(), own.costs(), own.basis(), own.rows(), own.rhs(), estimates, value);
    }

    private List<List<EstimateRow>> withValueSigns(List<List<View>> chosen) {
        Map<Role, Integer> valueSigns = new EnumMap<>(Role.class);
        Set<Role> showingValue = EnumSet.noneOf(Role.class);
        for (View view : Lists.flatMap(chosen, views -> views)) {
            valueSigns.computeIfAbsent(view.row().role(), role -> valueSign(role, chosen));
            if (view.valueSign() != 0) {
                showingValue.add(view.row().role());
            }
        }
        // Where the row of z_j has the objective's value, the corner under it is free for other uses.
        valueSigns.keySet().removeIf(role -> !showingValue.contains(role) && showingValue.contains(role.z()));
        Function<View, EstimateRow> signed = view -> view.row()
                .withValueFactor(view.row()
                        .factor()
                        .times(valueSigns.getOrDefault(view.row().role(), 0)));
        return Lists.map(chosen, views -> Lists.map(views, signed));
    }

    /** The sign of the objective's value relative to the estimates' own; 0 when rows in this role never show it. */
    private int valueSign(Role role, List<List<View>> chosen) {
        int votes = 0;
        boolean written = false;
        for (int k = 0; k < path.size(); k++) {
            Frame frame = path.get(k).block().frame();
            for (View view : chosen.get(k)) {
                if (view.row().role() == role) {
                    votes += view.valueSign() * view.row().factor().signum();
                    Entry value = view.row().line().at(frame.column(frame.rhsSlot()));
                    written |= value.isNumber() && !value.value().isZero();
                }
            }
        }
        return !written ? 0 : votes < 0 ? -1 : 1;
    }
}
