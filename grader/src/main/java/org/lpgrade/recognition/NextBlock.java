package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Tableau;
import org.lpgrade.solver.Moves;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Deadline;

/** Finds the tableau that comes after a given one. */
final class NextBlock {
    private static final Comparator<Fit> BY_RANK = Comparator.comparingInt(Fit::rank);

    private final Truth truth;
    private final int side;
    private final Fit model;
    private final Block previous;
    private final Placements placements;
    private final BasisSearch search;
    private final boolean finished;
    private final Deadline deadline;
    private final IdentityHashMap<Block, List<Fit>> unitFits = new IdentityHashMap<>();
    private final IdentityHashMap<Block, List<Fit>> pivotFits = new IdentityHashMap<>();

    /** @param last the latest block found, which may be a poorer copy of {@code previous} */
    NextBlock(Opening opening, Territory territory, Fit previous, Block last, Deadline deadline) {
        Tableau own = previous.own();
        this.truth = opening.truth();
        this.side = opening.side();
        this.model = previous;
        this.previous = previous.block();
        this.placements = new Placements(truth, territory, this.previous, own, last);
        this.search = new BasisSearch(truth, this.previous, own);
        this.finished = previous.isConclusive();
        this.deadline = deadline;
    }

    /**
     * Takes the first block that is a copy or one pivot on. A block further along the path counts at once if it stands
     * right below; elsewhere the tableaux may just be in another order, so it is the last resort.
     */
    Optional<Fit> find() {
        return rightBelow().or(this::anywhere).or(this::above);
    }

    /** Unfinished work may go on upwards, where each new tableau was inserted at the top. */
    private Optional<Fit> above() {
        return (finished ? Stream.<Block>empty() : placements.alignedAbove())
                .flatMap(place -> byUnitColumns(place).stream())
                .filter(fit ->
                        fit.isPlain() && fit.block().enteredSince(previous).size() == 1)
                .findFirst()
                .map(this::withTwinsResolved);
    }

    /** The usual case, settled cheaply: a faultless block in the same columns, with no room for another before it. */
    private Optional<Fit> rightBelow() {
        return placements
                .rightBelow(place -> Lists.any(byUnitColumns(place), Fit::isFaultless))
                .flatMap(place -> bestOf(placements.alignedOverlapping(place)))
                .filter(fit -> fit.isFaultless()
                        && fit.isPlain()
                        && fit.block().enteredSince(previous).size() <= 1)
                .map(this::withTwinsResolved);
    }

    private Optional<Fit> anywhere() {
        List<Fit> further = new ArrayList<>();
        for (Placements.Band band : placements.bands()) {
            deadline.check();
            for (Block place : placements.in(band)) {
                // A window that is a line or a column off also fits, only worse. A better one further down waits its
                // turn.
                Optional<Fit> found = Lists.any(further, fit -> fit.block().overlaps(place))
                        ? Optional.empty()
                        : bestAround(place)
                                .filter(fit -> fit.block().top() <= place.top())
                                .map(this::withTwinsResolved);
                if (found.isPresent() && !isEstimates(found.get())) {
                    Block block = found.get().block();
                    if (block.enteredSince(previous).size() <= 1 || block.isAlignedWith(previous)) {
                        return found;
                    }
                    further.add(found.get());
                }
            }
        }
        return further.stream().findFirst();
    }

    /**
     * Rows of estimates are sums of constraint rows, so together they can pass for a block with scaled or wrong rows.
     * Such a block is dropped if it holds the estimates of the previous block, or of a plain one just below.
     */
    private boolean isEstimates(Fit fit) {
        Block block = fit.block();
        if (fit.isPlain()) {
            return false;
        }
        Stream<Fit> below = IntStream.rangeClosed(block.top() + 1, block.top() + block.height() + 1)
                .mapToObj(top -> placements.at(block.page(), top))
                .flatMap(List::stream)
                .flatMap(place -> byUnitColumns(place).stream())
                .filter(other -> side < 0
                        && other.isPlain()
                        && other.block().enteredSince(previous).size() <= 1);
        return Stream.concat(Stream.of(model), below)
                .filter(owner -> owner.block().page().equals(block.page())
                        && owner.block().range().sharesColumns(block.range()))
                .flatMap(owner -> EstimateRows.of(List.of(owner), new Claims()).get(0).stream()
                        .filter(row -> (row.line().row()
                                                - owner.block().range().first().row())
                                        * side
                                > 0))
                .anyMatch(row -> block.range()
                        .contains(new Address(row.line().row(), block.frame().left())));
    }

    private Optional<Fit> bestAround(Block place) {
        if (previous.showsBasicColumns()
                && byUnitColumns(place).isEmpty()
                && (finished || !search.mayHaveUnitColumns(place))) {
            return Optional.empty();
        }
        return bestOf(placements.overlapping(place));
    }

    private Optional<Fit> bestOf(List<Block> rivals) {
        List<Fit> fits = new ArrayList<>(Lists.flatMap(rivals, this::byUnitColumns));
        Optional<Fit> faultless = Lists.max(Lists.filter(fits, Fit::isFaultless), BY_RANK);
        if (faultless.isPresent() && previous.showsBasicColumns()) {
            // A wider frame with a slip in an artificial's column must not lose to one without that column.
            Block sure = faultless.get().block();
            for (Block rival : rivals) {
                if (rival.top() == sure.top()
                        && rival.height() == sure.height()
                        && rival.frame().size() > sure.frame().size()) {
                    search.fit(rival.with(rival.frame(), sure.basis())).ifPresent(fits::add);
                }
            }
            // But a column of ratios may have moved into a struck-out column's place. It has no estimate.
            boolean ratiosBeside =
                    fits.size() > 1 && Ratios.fill(sure, sure.frame().right() + 1);
            fits.removeIf(fit -> !fit.isFaultless()
                    && (fit.rank() < faultless.get().rank()
                            || (ratiosBeside
                                    && fit.block().frame().occupies(sure.frame().right() + 1))
                            || likeness(fit) <= likeness(faultless.get())));
            return best(fits);
        }
        if (previous.showsBasicColumns() && (finished || Lists.any(fits, this::isNextWithOneSlip))) {
            return best(fits);
        }
        // Tableaux stand under one another far more often than a column or two aside.
        fits.addAll(Lists.flatMap(Lists.filter(rivals, previous::isAlignedWith), this::byPivoting));
        if (Lists.none(fits, fit -> fit.block().isAlignedWith(previous))) {
            fits.addAll(Lists.flatMap(rivals, this::byPivoting));
        }
        return best(fits);
    }

    /** Its unit columns and all other cells but one agree, so trying every pivot would find nothing better. */
    private boolean isNextWithOneSlip(Fit fit) {
        Block block = fit.block();
        return fit.isPlain()
                && fit.evidence() > 2 * block.height()
                && block.isAlignedWith(previous)
                && block.frame().size() == previous.frame().size()
                && block.enteredSince(previous).size() == 1;
    }

    private List<Fit> byUnitColumns(Block place) {
        return unitFits.computeIfAbsent(
                place, key -> Lists.filter(search.byUnitColumns(key), fit -> isCredible(fit, true)));
    }

    private List<Fit> byPivoting(Block place) {
        deadline.check();
        return pivotFits.computeIfAbsent(
                place, key -> Lists.filter(search.byPivoting(key), fit -> isCredible(fit, false)));
    }

    /** @param hasUnitColumns whether the block's own columns name its basis, which makes it a tableau of some kind */
    private boolean isCredible(Fit fit, boolean hasUnitColumns) {
        Block block = fit.block();
        if (fit.evidence() < (fit.isFaultless() ? 1 : 2) || (!fit.isFaultless() && spread(block) > spread(previous))) {
            return false;
        }
        if (block.hasBasisOf(previous) && fit.gaps() >= block.height() && fit.evidence() <= block.height()) {
            // Only the right-hand side again: a list of the answer's values, or a table of ratios.
            return false;
        }
        if (block.scaledRows() > 0 && block.hasEmptyRow()) {
            // A frame with only its pivot row filled in: any basis has some multiple of that row.
            return false;
        }
        if ((!fit.isPlain() || !Moves.negativeRows(fit.own()).isEmpty()) && block.isCaptionedUnlike(previous)) {
            return false;
        }
        if (!block.showsBasicColumns() && block.objectiveRows() > previous.objectiveRows()) {
            // With no unit columns to go by, phase 1's row can pass for the row of the one artificial.
            return false;
        }
        if (finished && !block.hasBasisOf(previous)) {
            // What comes after a finished solution is often another exercise, such as a cut or a change in b.
            return fit.misses() <= 1 && fit.gaps() <= 1 && fit.evidence() > 2 * fit.misses();
        }
        if (hasUnitColumns
                && block.isAlignedWith(previous)
                && block.enteredSince(previous).size() == 1) {
            return 2 * fit.evidence() >= fit.misses();
        }
        // Scratch work, and rows of estimates or costs, agree with some basis here and there.
        return fit.evidence() > fit.misses() * (fit.gaps() > block.frame().size() ? 3 : 1)
                && fit.hits() > 2 * fit.misses();
    }

    /** The empty rows of the sheet among a block's own. */
    private static int spread(Block block) {
        return block.range().last().row() - block.range().first().row() + 1 - block.height();
    }

    /** Two bases can have one body, when a column is already a unit column. Then the estimates decide. */
    private Optional<Fit> best(List<Fit> fits) {
        int rank = Lists.max(fits, BY_RANK).map(Fit::rank).orElse(0);
        List<Fit> tied = Lists.distinct(Lists.filter(fits, fit -> fit.rank() == rank));
        if (tied.size() == 1) {
            return Optional.of(tied.get(0));
        }
        return Lists.max(
                tied,
                Comparator.comparing((Fit fit) -> fit.block().scaledRows(), Comparator.reverseOrder())
                        .thenComparing(fit -> fit.block().enteredSince(previous).size() <= 1)
                        .thenComparingInt(this::likeness)
                        .thenComparingInt(this::realBasics)
                        .thenComparingInt(fit -> fit.block().shownBasics())
                        .thenComparingInt(
                                fit -> -fit.block().enteredSince(previous).size())
                        .thenComparingInt(fit -> fit.block().frame().size()));
    }

    /** Estimates that fit with or without an artificial in the basis show no M, so the student is rid of it. */
    private int realBasics(Fit fit) {
        return likeness(fit) > 0 ? Lists.count(fit.block().basis(), variable -> !truth.isArtificial(variable)) : 0;
    }

    private Fit withTwinsResolved(Fit fit) {
        Block block = fit.block();
        IntPredicate inPlay =
                variable -> previous.frame().shows(variable) || previous.basis().contains(variable);
        Block resolved = Twins.resolve(
                block,
                truth,
                inPlay,
                other -> search.fit(unscaled(other))
                        .filter(found -> found.rank() >= fit.rank() && !bringsArtificialBack(other, block))
                        .map(this::likeness)
                        .orElse(0));
        return resolved.equals(block) ? fit : search.fit(unscaled(resolved)).orElse(fit);
    }

    private boolean bringsArtificialBack(Block other, Block block) {
        return Lists.any(
                other.enteredSince(previous),
                variable -> truth.isArtificial(variable) && !block.basis().contains(variable));
    }

    private static Block unscaled(Block block) {
        return Block.unscaled(block.page(), block.top(), block.height(), block.frame(), block.basis());
    }

    private int likeness(Fit fit) {
        return fit.likeness(side);
    }
}
