package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Tableau;
import org.lpgrade.recognition.EstimateRow.Kind;
import org.lpgrade.recognition.EstimateRow.Role;
import org.lpgrade.recognition.EstimateViews.View;
import org.lpgrade.solver.Moves;

/**
 * Where a student writes estimates and with which signs, as a whole path shows it. One block alone can mislead: its row
 * of costs may equal its estimates, the neighbouring tableau's row is close, and one wrong sign looks like the other
 * convention.
 */
final class EstimateHabits {
    /** A habit outweighs one cell that goes against it, but not two. */
    private static final int HABIT = 5;

    /** From this many rows away, a line loses as much as by one wrong cell. */
    private static final int FAR = 4;

    /** A line under its best view, given the habits. */
    record Reading(NearLine line, View view, boolean usual, int score) {
        static final Comparator<Reading> BY_SCORE = Comparator.comparingInt(Reading::score);

        EstimateRow row() {
            return view.row();
        }

        boolean isConvincing() {
            boolean unpriced = row().kind() == Kind.UNPRICED;
            if (view.misses() == 0) {
                return usual
                        || (!unpriced
                                && (view.evidence() > view.gaps()
                                        || (view.gaps() == 0 && Math.abs(line.offset()) == 1)));
            }
            return usual && !unpriced && !line.likeCosts() && view.evidence() >= view.misses();
        }
    }

    private final int side;
    private final int blocks;
    private final Map<Integer, Integer> estimatesAt = new HashMap<>();
    private final Map<Integer, Integer> zAt = new HashMap<>();
    private final Map<Role, Integer> signs = new EnumMap<>(Role.class);

    /** @param lines those near each block of the path */
    EstimateHabits(int side, List<List<NearLine>> lines) {
        this.side = side;
        this.blocks = lines.size();
        lines.forEach(this::learn);
    }

    /**
     * 1 when the estimates stand below their blocks, -1 when above.
     *
     * @param first the lines near the first block, which settle a tie
     */
    static int side(List<List<NearLine>> voters, List<NearLine> first) {
        boolean below =
                Lists.any(first, line -> line.isOn(1) && line.plainBest().isPresent());
        return Integer.signum(2 * (weight(voters, 1) - weight(voters, -1)) + (below ? 1 : -1));
    }

    /** How much of the path's estimates one side accounts for. A copy or scratch work repeats them, but further off. */
    private static int weight(List<List<NearLine>> voters, int side) {
        int total = 0;
        for (List<NearLine> near : voters) {
            List<Integer> weights = new ArrayList<>();
            for (NearLine line : Lists.filter(near, line -> line.isOn(side) && !line.likeCosts())) {
                line.plainBest()
                        .ifPresent(view -> weights.add(FAR * view.rank() - Math.min(FAR, Math.abs(line.offset()))));
            }
            total += weights.isEmpty() ? 0 : Collections.max(weights);
        }
        return total;
    }

    private void learn(List<NearLine> near) {
        Map<Role, Reading> best = new EnumMap<>(Role.class);
        for (NearLine line : near) {
            View view = line.isOn(side) && !line.likeCosts() ? line.plainBest().orElse(null) : null;
            if (view != null) {
                Reading rival = best.get(view.row().role());
                if (rival == null
                        || view.rank() > rival.score()
                        || (view.rank() == rival.score() && standsUnderZ(near, line, view))) {
                    best.put(view.row().role(), new Reading(line, view, false, view.rank()));
                }
            }
        }
        best.forEach((role, reading) -> {
            (role.isZ() ? zAt : estimatesAt).merge(reading.line().offset(), 1, Integer::sum);
            signs.merge(role, reading.row().factor().signum() * reading.view().evidence(), Integer::sum);
        });
    }

    /** Where every column shown costs nothing, z_j equals the estimates. Of two such rows, the upper one is z_j. */
    private static boolean standsUnderZ(List<NearLine> near, NearLine lower, View estimates) {
        return estimates.row().kind() == Kind.ESTIMATES
                && near.stream()
                        .filter(upper -> upper.offset() > 0 && upper.offset() == lower.offset() - 1)
                        .flatMap(upper -> upper.views().stream())
                        .anyMatch(view -> view.row().kind() == Kind.Z && view.rank() == estimates.rank());
    }

    /**
     * With two costs, one wrong sign fits either convention. If the column chosen does not improve, its sign is the slip.
     *
     * @param near the lines near the first block
     */
    void learnFromMove(Fit first, Fit second, List<NearLine> near) {
        List<Integer> entered = second.block().enteredSince(first.block());
        Tableau truth = first.expected().get(0);
        if (entered.size() != 1
                || !Moves.negativeRows(truth).isEmpty()
                || Moves.improvingColumns(truth).contains(entered.get(0))) {
            return;
        }
        int slot = first.block().frame().slotOf(entered.get(0));
        for (NearLine line : near) {
            List<View> tied = Lists.filter(
                    line.views(),
                    view -> view.row().kind() == Kind.ESTIMATES
                            && view.misses() == 1
                            && view.evidence() == 1
                            && !view.row().isScaled());
            if (slot >= 0 && tied.size() == 2 && line.isOn(side)) {
                Entry written =
                        tied.get(0).row().line().at(first.block().frame().column(slot));
                tied.stream()
                        .map(View::row)
                        .filter(row -> !Likeness.isNear(written, row.expected(truth, entered.get(0))))
                        .forEach(row -> signs.put(row.role(), row.factor().signum()));
            }
        }
    }

    /** Empty for a line on the other side, or one that no view suits. */
    Optional<Reading> read(NearLine line, boolean startsPhase) {
        if (!line.isOn(side)) {
            return Optional.empty();
        }
        int zTimes = zAt.getOrDefault(line.offset(), 0);
        int times = estimatesAt.getOrDefault(line.offset(), 0);
        boolean usualForZ = zTimes > 0 && 4 * zTimes >= blocks;
        boolean usualForEstimates = times > 0 && 4 * times >= Collections.max(estimatesAt.values());
        Reading best = null;
        for (View view : line.views()) {
            EstimateRow row = view.row();
            boolean z = row.kind() == Kind.Z;
            // While M has a row of its own, the real estimates may stand where z_j later does.
            boolean makesRoom = view.misses() == 0
                    && view.evidence() > 2
                    && row.projection().equals(Projection.CONSTANT);
            // Estimates with c_j not subtracted are a row of z_j. Where the other tableaux have estimates, that is a
            // slip.
            if ((startsPhase || row.kind() != Kind.UNPRICED) && (z ? zTimes >= times : times >= zTimes || makesRoom)) {
                boolean usual = z ? usualForZ : usualForEstimates;
                boolean otherSign =
                        signs.getOrDefault(row.role(), 0) * row.factor().signum() < 0 && !row.isScaled();
                int score = 2 * view.rank() + (usual ? HABIT : 0) - (otherSign ? HABIT : 0);
                best = best == null || score > best.score() ? new Reading(line, view, usual, score) : best;
            }
        }
        return Optional.ofNullable(best);
    }
}
