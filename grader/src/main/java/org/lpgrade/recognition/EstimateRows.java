package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;
import org.lpgrade.recognition.EstimateRow.Kind;
import org.lpgrade.recognition.EstimateRow.Role;
import org.lpgrade.recognition.EstimateViews.View;
import org.lpgrade.solver.Moves;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/**
 * Picks the rows of estimates for every block of a path. One block alone can mislead: its row of costs may equal its
 * estimates, the neighbouring tableau's row is close, and one wrong sign looks like the other convention. So the whole
 * path first shows the student's habits (which side, how far from the body, which signs), and each block is read by them.
 */
final class EstimateRows {
    /** A habit outweighs one cell that goes against it, but not two. */
    private static final int HABIT = 5;

    /** From this many rows away, a line loses as much as by one wrong cell. */
    private static final int FAR = 4;

    private static final int BASES_THAT_SHOW_THE_SIDE = 3;

    /** A line near a block; {@code offset} counts sheet rows from the body, negative above it. */
    private record Candidate(int offset, List<View> views, boolean likeCosts) {}

    private final List<List<Candidate>> candidates = new ArrayList<>();
    private final Map<Integer, Integer> estimatesAt = new HashMap<>();
    private final Map<Integer, Integer> zAt = new HashMap<>();
    private final Map<Role, Integer> signs = new HashMap<>();
    private final boolean hasPhaseOne;
    private int side;

    private EstimateRows(Fit first) {
        this.hasPhaseOne = first.block().basis().stream()
                .anyMatch(variable ->
                        first.expected().get(0).costs().get(variable).hasM());
    }

    static List<List<EstimateRow>> of(List<Fit> path, Claims claims) {
        EstimateRows reader = new EstimateRows(path.get(0));
        reader.survey(path, claims);
        reader.learnHabits();
        if (path.size() > 1) {
            reader.learnSignFromMove(path.get(0), path.get(1));
        }
        return withValueSigns(path, reader.chooseAll(path, claims));
    }

    /** Collects the lines near each block, and learns from the first few on which side to go on looking. */
    private void survey(List<Fit> path, Claims claims) {
        // Scratch work and half-done steps have other tableaux' estimates around them, so plain blocks show the side.
        Set<List<Integer>> bases = new HashSet<>();
        List<List<Candidate>> voters = new ArrayList<>();
        for (Fit fit : path) {
            List<Candidate> near = candidates(fit, Optional.empty(), List.of(), claims);
            candidates.add(near);
            if (fit.block().scaledRows() == 0 && fit.gaps() <= 1) {
                voters.add(near);
                bases.add(fit.block().basis());
            }
            if (side == 0 && (bases.size() == BASES_THAT_SHOW_THE_SIDE || candidates.size() == path.size())) {
                learnSide(voters.isEmpty() ? candidates : voters);
            }
        }
    }

    private List<List<View>> chooseAll(List<Fit> path, Claims claims) {
        List<List<View>> chosen = new ArrayList<>();
        List<Projection> numericM = numericM();
        Optional<Tableau> slipped = Optional.empty();
        for (int k = 0; k < path.size(); k++) {
            Fit fit = path.get(k);
            boolean startsPhase =
                    k == 0 || fit.block().hasBasisOf(path.get(k - 1).block());
            Optional<Tableau> carried =
                    slipped.flatMap(earlier -> earlier.rebased(fit.block().basis()));
            List<Candidate> near = carried.isEmpty() && numericM.isEmpty()
                    ? candidates.get(k)
                    : candidates(fit, carried, numericM, claims);
            List<View> views = choose(near, startsPhase);
            chosen.add(views);
            boolean astray =
                    carried.isPresent() || fit.misses() > 0 || views.stream().anyMatch(view -> view.misses() > 0);
            slipped = astray ? Optional.of(asWritten(fit, views)) : Optional.empty();
        }
        return chosen;
    }

    private static List<List<EstimateRow>> withValueSigns(List<Fit> path, List<List<View>> chosen) {
        List<View> all = chosen.stream().flatMap(List::stream).toList();
        Map<Role, Integer> valueSigns = new HashMap<>();
        all.forEach(view -> valueSigns.computeIfAbsent(view.row().role(), role -> valueSign(role, path, chosen)));
        // Where the row of z_j has the objective's value, the corner under it is free for other uses.
        Set<Role> showingValue = all.stream()
                .filter(view -> view.valueSign() != 0)
                .map(view -> view.row().role())
                .collect(Collectors.toSet());
        valueSigns
                .keySet()
                .removeIf(role -> !showingValue.contains(role) && showingValue.contains(new Role(true, role.real())));
        return chosen.stream()
                .map(views -> views.stream()
                        .map(View::row)
                        .map(row -> row.withValueFactor(row.factor().times(valueSigns.getOrDefault(row.role(), 0))))
                        .toList())
                .toList();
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

    /** The number that most lines have for M, if the student uses one. */
    private List<Projection> numericM() {
        Map<Projection, Long> votes = candidates.stream()
                .flatMap(List::stream)
                .flatMap(candidate -> candidate.views().stream().max(Comparator.comparingInt(View::rank)).stream())
                .map(view -> view.row().projection())
                .filter(projection ->
                        projection.showsConstant() && !projection.numeric().isZero())
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).stream()
                .toList();
    }

    private List<Candidate> candidates(Fit fit, Optional<Tableau> carried, List<Projection> numericM, Claims claims) {
        Block block = fit.block();
        Range body = block.range();
        List<Tableau> expected =
                Stream.concat(fit.readings().stream(), carried.stream()).toList();
        Predicate<Line> claimed = line -> claims.covers(
                block.page(),
                new Range(
                        new Address(line.row(), body.first().column()),
                        new Address(line.row(), body.last().column())));
        return (side == 0 ? Stream.of(1, -1) : Stream.of(side))
                .flatMap(oneSide -> EstimateViews.linesOn(block, oneSide, claimed).stream())
                .map(line -> {
                    List<View> views = EstimateViews.of(block, expected, line, numericM).stream()
                            .filter(view ->
                                    hasPhaseOne || view.row().projection().showsConstant())
                            .toList();
                    boolean likeCosts = views.stream()
                            .anyMatch(view ->
                                    view.row().kind() == Kind.UNPRICED && view.misses() == 0 && view.evidence() > 0);
                    return new Candidate(
                            line.row() - (line.row() < body.first().row() ? body.first() : body.last()).row(),
                            views,
                            likeCosts);
                })
                .toList();
    }

    private void learnSide(List<List<Candidate>> voters) {
        side = Integer.signum(2 * (weight(voters, 1) - weight(voters, -1)) + (hasCredibleLine(1) ? 1 : -1));
    }

    private void learnHabits() {
        for (List<Candidate> near : candidates) {
            Map<Role, Candidate> bestLine = new HashMap<>();
            Map<Role, View> bestView = new HashMap<>();
            for (Candidate candidate : near) {
                Optional<View> best = plainBest(candidate).filter(view -> candidate.offset() * side > 0);
                if (best.isPresent() && !candidate.likeCosts()) {
                    View view = best.get();
                    View rival = bestView.get(view.row().role());
                    if (rival == null
                            || view.rank() > rival.rank()
                            || (view.rank() == rival.rank() && standsUnderZ(near, candidate, view))) {
                        bestView.put(view.row().role(), view);
                        bestLine.put(view.row().role(), candidate);
                    }
                }
            }
            bestLine.forEach(
                    (role, candidate) -> (role.z() ? zAt : estimatesAt).merge(candidate.offset(), 1, Integer::sum));
            bestView.forEach(
                    (role, view) -> signs.merge(role, view.row().factor().signum() * view.evidence(), Integer::sum));
        }
    }

    /** Where every column shown costs nothing, z_j equals the estimates. Of two such rows, the upper one is z_j. */
    private static boolean standsUnderZ(List<Candidate> near, Candidate lower, View estimates) {
        return estimates.row().kind() == Kind.ESTIMATES
                && near.stream()
                        .filter(upper -> upper.offset() > 0 && upper.offset() == lower.offset() - 1)
                        .flatMap(upper -> upper.views().stream())
                        .anyMatch(view -> view.row().kind() == Kind.Z && view.rank() == estimates.rank());
    }

    /** With two costs, one wrong sign fits either convention. If the column chosen does not improve, its sign is the slip. */
    private void learnSignFromMove(Fit first, Fit second) {
        List<Integer> entered = second.block().enteredSince(first.block());
        Tableau truth = first.expected().get(0);
        if (entered.size() != 1
                || hasPhaseOne
                || !Moves.negativeRows(truth).isEmpty()
                || Moves.improvingColumns(truth).contains(entered.get(0))) {
            return;
        }
        int slot = first.block().frame().variables().indexOf(entered.get(0));
        for (Candidate candidate : candidates.get(0)) {
            List<View> tied = candidate.views().stream()
                    .filter(view -> view.row().kind() == Kind.ESTIMATES
                            && view.misses() == 1
                            && view.evidence() == 1
                            && !view.row().isScaled())
                    .toList();
            if (slot >= 0 && tied.size() == 2 && candidate.offset() * side > 0) {
                Entry written =
                        tied.get(0).row().line().at(first.block().frame().column(slot));
                tied.stream()
                        .map(View::row)
                        .filter(row -> !Likeness.isNear(written, row.expected(truth, entered.get(0))))
                        .forEach(row -> signs.put(row.role(), row.factor().signum()));
            }
        }
    }

    /** How much of the path's estimates one side accounts for. A copy or scratch work repeats them, but further off. */
    private static int weight(List<List<Candidate>> voters, int oneSide) {
        return voters.stream()
                .mapToInt(near -> near.stream()
                        .filter(candidate -> candidate.offset() * oneSide > 0 && !candidate.likeCosts())
                        .flatMapToInt(candidate -> plainBest(candidate).stream()
                                .mapToInt(view -> FAR * view.rank() - Math.min(FAR, Math.abs(candidate.offset()))))
                        .max()
                        .orElse(0))
                .sum();
    }

    private boolean hasCredibleLine(int oneSide) {
        return candidates.get(0).stream()
                .anyMatch(candidate ->
                        candidate.offset() * oneSide > 0 && plainBest(candidate).isPresent());
    }

    private static Optional<View> plainBest(Candidate candidate) {
        return candidate.views().stream()
                .filter(view -> view.row().kind() != Kind.UNPRICED)
                .max(Comparator.comparingInt(View::rank))
                .filter(view -> view.evidence() > 0
                        && view.evidence() >= view.misses() * (view.row().kind() == Kind.Z ? 3 : 1));
    }

    private List<View> choose(List<Candidate> near, boolean startsPhase) {
        Map<Role, Scored> best = new HashMap<>();
        List<Scored> scored = near.stream()
                .filter(candidate -> candidate.offset() * side > 0)
                .flatMap(candidate -> read(candidate, startsPhase).stream())
                .toList();
        for (Scored line : scored) {
            if (line.isConvincing()) {
                best.merge(
                        line.view().row().role(),
                        line,
                        (first, second) -> second.score() > first.score() ? second : first);
            }
        }
        List<Scored> chosen = new ArrayList<>(best.values());
        // Beside an ordinary row of estimates, a multiple of phase 1's row is rather a constraint row of another
        // tableau.
        if (chosen.stream()
                .anyMatch(line -> line.view().row().kind() == Kind.ESTIMATES
                        && !line.view().row().isScaled())) {
            chosen.removeIf(line -> line.view().row().isScaled());
        }
        if (chosen.stream().allMatch(line -> line.view().row().role().z())) {
            // The row in the usual place is the row of estimates, however wrong its numbers.
            scored.stream()
                    .filter(line -> line.usual()
                            && !line.view().row().role().z()
                            && !line.candidate().likeCosts())
                    .max(Comparator.comparingInt(Scored::score))
                    .ifPresent(chosen::add);
        }
        chosen.sort(Comparator.comparingInt(line -> Math.abs(line.candidate().offset())));
        // The rows of one tableau stand together, with at most a row of labels between them.
        return IntStream.range(0, chosen.size())
                .takeWhile(k -> k == 0
                        || Math.abs(chosen.get(k).candidate().offset()
                                        - chosen.get(k - 1).candidate().offset())
                                <= 2)
                .mapToObj(k -> chosen.get(k).view())
                .toList();
    }

    /** A line under its best view, given the habits. */
    private record Scored(Candidate candidate, View view, boolean usual, int score) {
        boolean isConvincing() {
            boolean unpriced = view.row().kind() == Kind.UNPRICED;
            if (view.misses() == 0) {
                return usual
                        || (!unpriced
                                && (view.evidence() > view.gaps()
                                        || (view.gaps() == 0 && Math.abs(candidate.offset()) == 1)));
            }
            return usual && !unpriced && !candidate.likeCosts() && view.evidence() >= view.misses();
        }
    }

    private Optional<Scored> read(Candidate candidate, boolean startsPhase) {
        // Estimates with c_j not subtracted are a row of z_j. Where the other tableaux have estimates, that is a slip.
        int zHabit = zAt.getOrDefault(candidate.offset(), 0) - estimatesAt.getOrDefault(candidate.offset(), 0);
        return candidate.views().stream()
                .filter(view -> startsPhase || view.row().kind() != Kind.UNPRICED)
                .filter(view -> zHabit * (view.row().kind() == Kind.Z ? 1 : -1) >= 0)
                .map(view -> {
                    Role role = view.row().role();
                    int times = (role.z() ? zAt : estimatesAt).getOrDefault(candidate.offset(), 0);
                    boolean usual = times > 0
                            && 4 * times >= (role.z() ? candidates.size() : Collections.max(estimatesAt.values()));
                    boolean otherSign =
                            signs.getOrDefault(role, 0) * view.row().factor().signum() < 0
                                    && !view.row().isScaled();
                    return new Scored(
                            candidate, view, usual, 2 * view.rank() + (usual ? HABIT : 0) - (otherSign ? HABIT : 0));
                })
                .max(Comparator.comparingInt(Scored::score));
    }

    /** The sign of the objective's value relative to the estimates' own; 0 when rows in this role never show it. */
    private static int valueSign(Role role, List<Fit> path, List<List<View>> chosen) {
        int votes = 0;
        boolean written = false;
        for (int k = 0; k < path.size(); k++) {
            Frame frame = path.get(k).block().frame();
            for (View view : chosen.get(k)) {
                if (view.row().role().equals(role)) {
                    votes += view.valueSign() * view.row().factor().signum();
                    Entry value = view.row().line().at(frame.column(frame.rhsSlot()));
                    written |= value.isNumber() && !value.value().isZero();
                }
            }
        }
        return !written ? 0 : votes < 0 ? -1 : 1;
    }
}
