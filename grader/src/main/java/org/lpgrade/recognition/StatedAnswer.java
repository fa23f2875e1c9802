package org.lpgrade.recognition;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpgrade.solver.Status;

/**
 * What a student says the answer is.
 *
 * @param spot where it stands; null when nothing is stated
 * @param announced whether the word "Answer" opens it
 * @param hasOtherWords whether the answer also says something that we could not read
 */
public record StatedAnswer(
        @Nullable Spot spot, List<Value> values, List<Verdict> verdicts, boolean announced, boolean hasOtherWords) {
    /**
     * A named number, or a named list of them.
     *
     * @param name as {@link Names#normal} spells it, without a suffix such as max or опт
     * @param firm whether it clearly belongs to the work; any other value can only confirm
     */
    public record Value(String name, List<Entry> numbers, boolean firm) {
        public boolean isObjective() {
            return numbers.size() == 1 && Set.of("f", "z", "l", "ф", "цф").contains(name);
        }
    }

    /** Words that name the outcome. "No solution" names two. */
    public record Verdict(Entry entry, Set<Status> outcomes, boolean firm) {}
}
