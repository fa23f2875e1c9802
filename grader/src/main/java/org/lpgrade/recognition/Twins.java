package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.lpgrade.model.Lists;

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
                List<Integer> basis = Lists.map(block.basis(), v -> v == first ? second : v == second ? first : v);
                Frame frame = block.frame().swapping(first, second);
                Stream.of(block.with(frame, block.basis()), block.with(block.frame(), basis), block.with(frame, basis))
                        .filter(other -> !other.equals(block) && truth.isComplete(other))
                        .forEach(others::add);
            }
        }
        int now = others.isEmpty() ? 0 : likeness.applyAsInt(block);
        return Lists.first(others, other -> likeness.applyAsInt(other) > now)
                .map(better -> resolve(better, truth, inPlay, likeness))
                .orElse(block);
    }
}
