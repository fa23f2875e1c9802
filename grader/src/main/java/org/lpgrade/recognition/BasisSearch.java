package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;

/** Works out which basis a block has: from its unit columns, or else by trying every pivot from the tableau before. */
final class BasisSearch {
    private final Truth truth;
    private final Block previous;
    private final Tableau own;
    private final boolean ownIsTrue;
    private final boolean condensed;

    private final Map<List<Integer>, List<Tableau>> expectations = new HashMap<>();

    /** @param own the student's numbers in the previous block */
    BasisSearch(Truth truth, Block previous, Tableau own) {
        this.truth = truth;
        this.previous = previous;
        this.own = own;
        // With only artificials basic and unwritten, the next tableau may still be a full one.
        this.condensed = !previous.showsBasicColumns() && !Lists.all(previous.basis(), truth::isArtificial);
        this.ownIsTrue = own.equals(truth.of(previous.basis()).orElse(null));
    }

    /** Cheap, and enough for a full tableau with no slip in a basic column. */
    List<Fit> byUnitColumns(Block place) {
        List<List<Integer>> options = Lists.tabulate(place.basis().size(), row -> new ArrayList<>(2));
        for (int slot = 0; slot < place.frame().rhsSlot(); slot++) {
            int row = onlyNonZeroRow(place, slot);
            if (row >= 0) {
                options.get(row).add(place.frame().variable(slot));
            }
        }
        for (int row = 0; row < options.size(); row++) {
            int old = place.basis().get(row);
            if (row >= place.height()
                    || (truth.isArtificial(old)
                            && (options.get(row).isEmpty() || !place.frame().shows(old)))) {
                options.get(row).add(old);
            }
        }
        if (Lists.any(options, List::isEmpty)) {
            return List.of();
        }
        List<Fit> fits = new ArrayList<>();
        for (List<Integer> basis : Choices.of(options)) {
            fit(place.with(place.frame(), basis)).ifPresent(fits::add);
        }
        return fits;
    }

    /** The previous basis and each one a pivot away. The two variables may change places, as in a condensed tableau. */
    List<Fit> byPivoting(Block place) {
        if (previous.showsBasicColumns() && !mayHaveUnitColumns(place)) {
            return List.of();
        }
        List<Block> candidates = new ArrayList<>(List.of(place));
        for (int entering : previous.frame().variables()) {
            for (int row = 0;
                    row < place.height()
                            && entering != Frame.RHS
                            && !place.basis().contains(entering);
                    row++) {
                List<Integer> basis = new ArrayList<>(place.basis());
                int leaving = basis.set(row, entering);
                int slot = place.frame().slotOf(entering);
                if (previous.showsBasicColumns()
                        || slot < 0
                        || !place.entry(row, slot).value().isZero()) {
                    candidates.add(place.with(place.frame(), basis));
                }
                if (place.frame().shows(entering) && (place.frame().shows(leaving) || !previous.showsBasicColumns())) {
                    candidates.add(place.with(place.frame().swapping(entering, leaving), basis));
                }
            }
        }
        List<Fit> fits = new ArrayList<>();
        for (Block candidate : candidates) {
            Optional<Fit> fit = truth.isComplete(candidate) ? fitIfPromising(candidate) : Optional.empty();
            if (fit.isPresent()) {
                fits.add(fit.get());
            }
        }
        return fits;
    }

    /** A slip or two spoils only as many unit columns; and a last tableau may show no body at all. */
    boolean mayHaveUnitColumns(Block place) {
        int units = 0;
        int filled = 0;
        for (int slot = 0; slot < place.frame().rhsSlot(); slot++) {
            int large = 0;
            for (int row = 0; row < place.height(); row++) {
                Entry entry = place.entry(row, slot);
                large += entry.isNumber() && !Likeness.isNear(entry, MValue.ZERO) ? 1 : 0;
                filled += entry.isBlank() ? 0 : 1;
            }
            units += large == 1 ? 1 : 0;
        }
        return filled == 0 || units >= previous.shownBasics() / 2;
    }

    /** Most pivots are ruled out by the right-hand side and the basic columns, before a whole tableau is compared. */
    private Optional<Fit> fitIfPromising(Block block) {
        List<Tableau> expected = expected(block.basis());
        if (expected.isEmpty()) {
            return Optional.empty();
        }
        int rhsMisses = 0;
        for (int row = 0; row < block.height(); row++) {
            rhsMisses += Fit.match(block, expected, row, block.frame().rhsSlot()) == null ? 1 : 0;
        }
        boolean promising = rhsMisses == 0
                || (block.showsBasicColumns()
                        ? strayEntries(block) <= Math.max(1, block.height() / 2)
                        : rhsMisses < block.height());
        Optional<Fit> plain = promising ? fit(block) : Optional.empty();
        if (plain.isPresent() && plain.get().faults() < 2) {
            return plain;
        }
        // Some students sort the rows or the columns anew in every tableau.
        Optional<Block> sorted = rhsMisses == 0 ? Optional.of(block) : withRowsSorted(block, expected);
        if (sorted.isEmpty() && !(condensed && plain.isPresent())) {
            return plain;
        }
        Block rearranged = withColumnsSorted(sorted.orElse(block));
        return rearranged.equals(block)
                ? plain
                : fit(rearranged)
                        .filter(other -> plain.isPresent()
                                ? other.faults() + 1 < plain.get().faults()
                                : other.misses() < 2)
                        .or(() -> plain);
    }

    /** How many cells of the basic columns are far from the zero that they should be. */
    private static int strayEntries(Block block) {
        int count = 0;
        for (int slot = 0; slot < block.frame().rhsSlot(); slot++) {
            int own = block.basis().indexOf(block.frame().variable(slot));
            for (int row = 0; own >= 0 && row < block.height(); row++) {
                Entry entry = block.entry(row, slot);
                count += row != own && entry.isNumber() && !Likeness.isNear(entry, MValue.ZERO) ? 1 : 0;
            }
        }
        return count;
    }

    Optional<Fit> fit(Block block) {
        boolean possible = truth.isComplete(block) && !(condensed && block.showsBasicColumns());
        List<Tableau> expected = possible ? expected(block.basis()) : List.of();
        return expected.isEmpty() ? Optional.empty() : Optional.of(Fit.of(withoutEmptyArtificials(block), expected));
    }

    /** A struck-out column may stay on the sheet, empty or full of dashes. */
    private Block withoutEmptyArtificials(Block block) {
        Frame frame = block.frame();
        for (int slot = 0; slot < block.frame().rhsSlot(); slot++) {
            int variable = block.frame().variable(slot);
            if (truth.isArtificial(variable) && !block.hasNumbersIn(slot)) {
                frame = frame.without(variable, false);
            }
        }
        return frame.equals(block.frame()) ? block : block.with(frame, block.basis());
    }

    /** The basis's true tableau and, after a slip, the one that the student's own numbers lead to. */
    private List<Tableau> expected(List<Integer> basis) {
        List<Tableau> expected = expectations.get(basis);
        if (expected == null) {
            expected = new ArrayList<>(2);
            if (new HashSet<>(basis).size() == basis.size()) {
                truth.of(basis).ifPresent(expected::add);
                if (!ownIsTrue) {
                    own.rebased(basis).ifPresent(expected::add);
                }
            }
            expected = List.copyOf(expected);
            expectations.put(basis, expected);
        }
        return expected;
    }

    /** The rows in the order that their right-hand sides tell; empty unless each of them is right. */
    private static Optional<Block> withRowsSorted(Block block, List<Tableau> expected) {
        Tableau tableau = expected.get(expected.size() - 1);
        List<Integer> left = new ArrayList<>(block.basis().subList(0, block.height()));
        List<Integer> basis = new ArrayList<>(block.basis());
        for (int row = 0; row < block.height(); row++) {
            Entry rhs = block.entry(row, block.frame().rhsSlot());
            Optional<Integer> variable = Lists.first(left, v -> Likeness.isNear(rhs, MValue.of(tableau.level(v))));
            if (variable.isEmpty()) {
                return Optional.empty();
            }
            left.remove(variable.get());
            basis.set(row, variable.get());
        }
        return Optional.of(block.with(block.frame(), basis));
    }

    /** Swaps variables between slots for as long as a swap makes a wrong column right. */
    private Block withColumnsSorted(Block block) {
        List<Tableau> expected = expected(block.basis());
        Frame frame = block.frame();
        List<Integer> wrong =
                Lists.indices(frame.rhsSlot(), slot -> !holds(block, expected, slot, frame.variable(slot)));
        for (int slot : wrong) {
            for (int other : wrong) {
                if (slot != other && holds(block, expected, slot, frame.variable(other))) {
                    return withColumnsSorted(
                            block.with(frame.swapping(frame.variable(slot), frame.variable(other)), block.basis()));
                }
            }
        }
        return block;
    }

    private static boolean holds(Block block, List<Tableau> expected, int slot, int variable) {
        for (int row = 0; row < block.height(); row++) {
            if (Fit.match(block.entry(row, slot), expected, row, variable, block.factor(row, slot)) == null) {
                return false;
            }
        }
        return true;
    }

    private static int onlyNonZeroRow(Block block, int slot) {
        int found = -1;
        for (int row = 0; row < block.height(); row++) {
            if (!block.entry(row, slot).value().isZero()) {
                if (found >= 0) {
                    return -1;
                }
                found = row;
            }
        }
        return found;
    }
}
