package org.lpgrade.recognition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.solver.Moves;
import org.lpgrade.workbook.Deadline;

/** Finds the tableau that comes after a given one. */
final class NextBlock {
    private final Block previous;
    private final Placements placements;
    private final BasisSearch search;
    private final boolean finished;
    private final Deadline deadline;
    private final Map<Block, List<Fit>> unitFits = new HashMap<>();
    private final Map<Block, List<Fit>> pivotFits = new HashMap<>();

    /** @param last the latest block found, which may be a poorer copy of {@code previous} */
    NextBlock(Truth truth, Territory territory, Fit previous, Block last, Deadline deadline) {
        Tableau own = previous.own();
        this.previous = previous.block();
        this.placements = new Placements(truth, territory, this.previous, own, last);
        this.search = new BasisSearch(truth, this.previous, own);
        this.finished = previous.misses() == 0 && Moves.proves(own).isPresent();
        this.deadline = deadline;
    }

    /**
     * Takes the first block that is a copy or one pivot on. A block further along the path counts at once if it stands
     * right below; elsewhere the tableaux may just be in another order, so it is the last resort.
     */
    Optional<Fit> find() {
        List<Fit> further = new ArrayList<>();
        Deque<Block> waiting = new ArrayDeque<>();
        Iterator<Supplier<List<Block>>> lines = placements.byLine().iterator();
        while (!waiting.isEmpty() || lines.hasNext()) {
            deadline.check();
            // Read on until every placement that could overlap the first one is in hand.
            while (lines.hasNext() && (waiting.isEmpty() || isWithinReach(waiting.getFirst(), waiting.getLast()))) {
                List<Block> more = lines.next().get();
                waiting.addAll(more);
                if (more.isEmpty()) {
                    break;
                }
            }
            Block first = waiting.peekFirst();
            Optional<Fit> found = first == null ? Optional.empty() : bestAround(first, waiting);
            if (found.isEmpty()) {
                waiting.pollFirst();
            } else if (found.get().block().enteredSince(previous).size() <= 1
                    || found.get().block().isAlignedWith(previous)) {
                return found;
            } else {
                further.add(found.get());
                waiting.removeIf(found.get().block()::overlaps);
                waiting.remove(first);
            }
        }
        return further.stream().findFirst();
    }

    private static boolean isWithinReach(Block first, Block other) {
        return first.page().equals(other.page()) && Math.abs(other.top() - first.top()) < first.height();
    }

    /** The best reading of a place or of those that overlap it: a window one line off also fits, only worse. */
    private Optional<Fit> bestAround(Block place, Collection<Block> waiting) {
        List<Block> rivals = waiting.stream().filter(place::overlaps).toList();
        List<Fit> fits = new ArrayList<>();
        rivals.forEach(rival -> fits.addAll(byUnitColumns(rival)));
        Optional<Fit> faultless = fits.stream()
                .filter(fit -> fit.isFaultless() && isCredible(fit, true))
                .max(Comparator.comparingInt(Fit::rank));
        if (faultless.isPresent() && previous.showsBasicColumns()) {
            // A wider frame with a slip in an artificial's column must not lose to one without that column.
            Block sure = faultless.get().block();
            rivals.stream()
                    .filter(rival -> rival.top() == sure.top()
                            && rival.height() == sure.height()
                            && rival.frame().size() > sure.frame().size())
                    .forEach(rival ->
                            search.fit(rival.with(rival.frame(), sure.basis())).ifPresent(fits::add));
            return best(fits);
        }
        fits.removeIf(fit -> !isCredible(fit, true));
        if (byUnitColumns(place).stream().noneMatch(fit -> isCredible(fit, true))
                && byPivoting(place).isEmpty()) {
            return Optional.empty();
        }
        rivals.forEach(rival -> fits.addAll(byPivoting(rival)));
        return best(fits);
    }

    private List<Fit> byUnitColumns(Block place) {
        return unitFits.computeIfAbsent(place, search::byUnitColumns);
    }

    private List<Fit> byPivoting(Block place) {
        deadline.check();
        return pivotFits.computeIfAbsent(
                place,
                key -> search.byPivoting(key).stream()
                        .filter(fit -> isCredible(fit, false))
                        .toList());
    }

    /** @param hasUnitColumns whether the block's own columns name its basis, which makes it a tableau of some kind */
    private boolean isCredible(Fit fit, boolean hasUnitColumns) {
        Block block = fit.block();
        if (fit.evidence() < (fit.isFaultless() ? 1 : 2)) {
            return false;
        }
        if (finished && !block.hasBasisOf(previous)) {
            // What comes after a finished solution is often another exercise, such as a cut or a change in b.
            return fit.misses() <= 1 && fit.gaps() <= 1 && fit.evidence() > 2 * fit.misses();
        }
        boolean expectedHere = hasUnitColumns
                && block.isAlignedWith(previous)
                && block.enteredSince(previous).size() == 1;
        return expectedHere ? 2 * fit.evidence() >= fit.misses() : fit.evidence() > fit.misses();
    }

    /** Two bases can have one body, when a column is already a unit column. Then the estimates decide. */
    private Optional<Fit> best(List<Fit> fits) {
        int rank = fits.stream().mapToInt(Fit::rank).max().orElse(0);
        List<Fit> tied =
                fits.stream().filter(fit -> fit.rank() == rank).distinct().toList();
        return tied.size() == 1
                ? Optional.of(tied.get(0))
                : tied.stream()
                        .max(Comparator.<Fit>comparingInt(fit -> EstimateViews.likeness(fit.block(), fit.own()))
                                .thenComparingInt(
                                        fit -> Collections.frequency(fit.block().scales(), Rational.ONE))
                                .thenComparingInt(fit ->
                                        -fit.block().enteredSince(previous).size())
                                .thenComparingInt(fit -> fit.block().frame().size()));
    }
}
