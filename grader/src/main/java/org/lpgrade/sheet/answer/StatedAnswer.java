package org.lpgrade.sheet.answer;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.sheet.Names;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;

/**
 * What a student says the answer is. A part is {@code firm} if it clearly belongs to the work; any other can only confirm.
 *
 * @param spot where it stands; null when nothing is stated
 * @param figures every number that is said in words or beside them, whatever it is called
 * @param announced whether the word "Answer" opens it
 * @param hasOtherWords whether the answer also says something that we could not read
 */
public record StatedAnswer(
        @Nullable Spot spot,
        List<Value> values,
        List<Verdict> verdicts,
        List<Figure> figures,
        boolean announced,
        boolean hasOtherWords) {
    private static final Set<String> OBJECTIVES = Set.of("f", "z", "zj", "l", "ф", "цф");

    /**
     * A named number, or a named list of them.
     *
     * @param name as {@link Names#normal} spells it, without a suffix such as max or опт
     */
    public record Value(String name, List<Entry> numbers, boolean firm) {
        public boolean isObjective() {
            return numbers.size() == 1 && namesObjective(name);
        }
    }

    /** Words that name the outcome. "No solution" names two. */
    public record Verdict(Entry entry, Set<Status> outcomes, boolean firm) {}

    /**
     * A number with no name that we know.
     *
     * @param presented whether it is given as a result, as in "profit: 7", rather than met in passing, as in "step 7"
     */
    public record Figure(Entry entry, boolean presented, boolean firm) {}

    /** Without the values that stand around the answer and only confirm it. */
    public StatedAnswer alone() {
        return new StatedAnswer(spot, Lists.filter(values, Value::firm), verdicts, figures, announced, hasOtherWords);
    }

    static boolean namesObjective(String name) {
        return OBJECTIVES.contains(name);
    }
}
