package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;

/** Works out which basis a block has: from its unit columns, or else by trying every pivot from the tableau before. */
final class BasisSearch {
    private final Truth truth;
    private final Block previous;
    private final Tableau own;
    private final boolean ownIsTrue;
    private final List<Integer> realVariables;
    private final Map<List<Integer>, List<Tableau>> expectations = new HashMap<>();

    /** @param own the student's numbers in the previous block */
    BasisSearch(Truth truth, Block previous, Tableau own) {
        this.truth = truth;
        this.previous = previous;
        this.own = own;
        this.ownIsTrue = truth.of(previous.basis()).filter(own::equals).isPresent();
        this.realVariables = truth.variables(variable -> !variable.isArtificial());
    }

    /** Cheap, and enough for a full tableau with no slip in a basic column. */
    List<Fit> byUnitColumns(Block place) {
        List<List<Integer>> options = new ArrayList<>();
        place.basis().forEach(variable -> options.add(new ArrayList<>()));
        for (int slot = 0; slot < place.frame().rhsSlot(); slot++) {
            int row = onlyNonZeroRow(place, slot);
            if (row >= 0) {
                options.get(row).add(place.frame().variable(slot));
            }
        }
        for (int row = 0; row < options.size(); row++) {
            int old = place.basis().get(row);
            if (row >= place.height()
                    || (truth.isArtificial(old) && !place.frame().shows(old))) {
                options.get(row).add(old);
            }
        }
        return Choices.of(options).stream()
                .flatMap(basis -> fit(place.with(place.frame(), basis)).stream())
                .toList();
    }

    /** The previous basis and each one a pivot away. In a condensed tableau the two variables change places. */
    List<Fit> byPivoting(Block place) {
        List<Block> candidates = new ArrayList<>(List.of(place));
        for (int entering : previous.frame().variables()) {
            for (int row = 0;
                    row < place.height()
                            && entering != Frame.RHS
                            && !place.basis().contains(entering);
                    row++) {
                List<Integer> basis = new ArrayList<>(place.basis());
                int leaving = basis.set(row, entering);
                candidates.add(place.with(place.frame(), basis));
                if (!previous.showsBasicColumns() && place.frame().shows(entering)) {
                    candidates.add(place.with(place.frame().swapping(entering, leaving), basis));
                }
            }
        }
        return candidates.stream()
                .flatMap(block -> fit(block).stream())
                .map(this::rearranged)
                .toList();
    }

    Optional<Fit> fit(Block block) {
        for (int variable : realVariables) {
            if (!block.frame().shows(variable) && !block.basis().contains(variable)) {
                return Optional.empty();
            }
        }
        List<Tableau> expected = expectations.computeIfAbsent(block.basis(), this::expect);
        return expected.isEmpty() ? Optional.empty() : Optional.of(Fit.of(block, expected));
    }

    private List<Tableau> expect(List<Integer> basis) {
        if (new HashSet<>(basis).size() < basis.size()) {
            return List.of();
        }
        return Stream.concat(truth.of(basis).stream(), ownIsTrue ? Stream.empty() : own.rebased(basis).stream())
                .toList();
    }

    /** Some students sort the rows or the columns anew in every tableau. */
    private Fit rearranged(Fit fit) {
        if (fit.misses() < 2) {
            return fit;
        }
        Block plain = Block.unscaled(
                fit.block().page(),
                fit.block().top(),
                fit.block().height(),
                fit.block().frame(),
                fit.block().basis());
        Block sorted = withColumnsSorted(withRowsSorted(plain, fit.expected()));
        return sorted.equals(plain)
                ? fit
                : fit(sorted).filter(other -> other.misses() + 1 < fit.misses()).orElse(fit);
    }

    private static Block withRowsSorted(Block block, List<Tableau> expected) {
        Tableau tableau = expected.get(expected.size() - 1);
        List<Integer> left = new ArrayList<>(block.basis().subList(0, block.height()));
        List<Integer> basis = new ArrayList<>(block.basis());
        for (int row = 0; row < block.height(); row++) {
            Entry rhs = block.entry(row, block.frame().rhsSlot());
            Optional<Integer> variable = left.stream()
                    .filter(v -> Likeness.isNear(rhs, MValue.of(tableau.level(v))))
                    .findFirst();
            if (variable.isEmpty()) {
                return block;
            }
            left.remove(variable.get());
            basis.set(row, variable.get());
        }
        return block.with(block.frame(), basis);
    }

    /** Swaps variables between slots for as long as a swap makes a wrong column right. */
    private Block withColumnsSorted(Block block) {
        List<Tableau> expected = expectations.computeIfAbsent(block.basis(), this::expect);
        Frame frame = block.frame();
        List<Integer> wrong = IntStream.range(0, frame.rhsSlot())
                .filter(slot -> !holds(block, expected, slot, frame.variable(slot)))
                .boxed()
                .toList();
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
