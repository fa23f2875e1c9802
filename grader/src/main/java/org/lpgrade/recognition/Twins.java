package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;

/**
 * Tells apart variables whose columns are the same, as a slack and an artificial in one row are. The body cannot say
 * which is which, or which of them is basic; the estimates can.
 */
final class Twins {
    private Twins() {}

    /** The block after every exchange of twins that makes the estimates fit better. */
    static Block resolve(Block block, Truth truth, IntPredicate inPlay, ToIntFunction<Block> likeness) {
        List<Block> others = new ArrayList<>();
        for (List<Integer> pair : truth.twins()) {
            int first = pair.get(0);
            int second = pair.get(1);
            if (inPlay.test(first) && inPlay.test(second)) {
                List<Integer> basis = swapped(block.basis(), first, second);
                Frame frame = block.frame().swapping(first, second);
                Stream.of(block.with(frame, block.basis()), block.with(block.frame(), basis), block.with(frame, basis))
                        .filter(other -> !other.equals(block)
                                && truth.isComplete(other)
                                && !hidesRealColumn(other, block, truth))
                        .forEach(others::add);
            }
        }
        int now = others.isEmpty() ? 0 : likeness.applyAsInt(block);
        return Lists.first(others, other -> likeness.applyAsInt(other) > now)
                .map(better -> resolve(better, truth, inPlay, likeness))
                .orElse(block);
    }

    /**
     * Phase 1's estimates do not see the costs in which twins differ, so there either may have been taken for the basic
     * one. When the next block has the other, this puts it into the path's last blocks too, as far back as it fits.
     */
    static void settleEarlier(List<Fit> path, Block next, Opening opening) {
        Block last = path.get(path.size() - 1).block();
        List<Integer> entered = next.enteredSince(last);
        if (entered.size() != 1) {
            return;
        }
        int first = entered.get(0);
        int second = last.enteredSince(next).get(0);
        List<MValue> costs = path.get(0).expected().get(0).costs();
        if (!opening.truth().areTwins(first, second) || costs.get(first).equals(costs.get(second))) {
            return;
        }
        for (int k = path.size() - 1; k >= 0; k--) {
            Fit fit = path.get(k);
            Block block = fit.block();
            Frame frame =
                    block.showsBasicColumns() ? block.frame() : block.frame().swapping(first, second);
            Block other = block.with(frame, swapped(block.basis(), first, second));
            List<Tableau> expected = Lists.flatMap(
                    fit.expected(),
                    tableau -> tableau.rebased(other.basis()).stream().toList());
            if (expected.isEmpty()) {
                return;
            }
            Fit settled = Fit.asScaled(other, expected);
            if (settled.rank() < fit.rank() || settled.likeness(opening.side()) < fit.likeness(opening.side())) {
                return;
            }
            path.set(k, settled);
        }
    }

    /** In a full tableau, only an artificial's column is ever left out. */
    private static boolean hidesRealColumn(Block other, Block block, Truth truth) {
        return block.showsBasicColumns()
                && Lists.any(
                        block.frame().variables(),
                        variable ->
                                !truth.isArtificial(variable) && !other.frame().shows(variable));
    }

    private static List<Integer> swapped(List<Integer> variables, int first, int second) {
        return Lists.map(variables, v -> v == first ? second : v == second ? first : v);
    }
}
