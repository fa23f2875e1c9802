package org.lpgrade.exercise.simplex.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.roles.PathStep;
import org.lpgrade.exercise.simplex.roles.SoughtProblem;
import org.lpgrade.exercise.simplex.roles.StepReader;
import org.lpgrade.exercise.simplex.roles.Weights;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Sense;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;

/**
 * The readings of one table as one problem's first tableau.
 *
 * @param problem null for a problem that nobody set, whose numbers are the table's own
 * @param firsts best first
 *
 */
record PathStart(@Nullable SoughtProblem problem, List<PathStep> firsts) {
    private static final int LINES_ABOVE = 4;
    private static final Pattern SENSE = Pattern.compile("(?iu)(m[aá]x|maks|макс)|m[ií]n|м[иі]н");

    /** The starts that these readings make, in the order of a page. */
    static List<PathStart> of(@Nullable SoughtProblem problem, List<PathStep> readings) {
        List<PathStep> left = new ArrayList<>(readings);
        left.sort(StepReader.BEST_FIRST);
        List<PathStart> starts = new ArrayList<>();
        while (!left.isEmpty()) {
            Spot spot = left.get(0).body().spot();
            Predicate<PathStep> here = step -> step.body().spot().overlaps(spot);
            List<PathStep> distinct = new ArrayList<>();
            Lists.filter(left, here).forEach(step -> {
                if (Lists.none(distinct, step::isAlike)) {
                    distinct.add(step);
                }
            });
            starts.add(new PathStart(problem, distinct));
            left.removeIf(here);
        }
        starts.sort(Comparator.comparing(start -> start.best().body().range().first()));
        return starts;
    }

    PathStep best() {
        return firsts.get(0);
    }

    boolean isOf(PathStart other) {
        return problem != null && problem.equals(other.problem);
    }

    /** What a path from here is charged as a whole. A problem that nobody set earns nothing by its own numbers. */
    int cost() {
        if (problem == null) {
            return best().total() + Weights.UNSET_PROBLEM;
        }
        Page page = best().body().page();
        Range range = best().spot().range();
        Set<Sense> said = EnumSet.noneOf(Sense.class);
        int top = page.indexOf(range.first().row());
        for (int index = top - 1; index >= Math.max(0, top - LINES_ABOVE) && said.isEmpty(); index--) {
            for (Entry entry : page.line(index).entries()) {
                int column = entry.address().column();
                if (entry.text().length() > 2
                        && column >= range.first().column() - LINES_ABOVE
                        && column <= range.last().column()) {
                    SENSE.matcher(entry.text())
                            .results()
                            .forEach(word -> said.add(word.group(1) == null ? Sense.MINIMIZE : Sense.MAXIMIZE));
                }
            }
        }
        return said.equals(Set.of(best().own().sense().opposite())) ? Weights.CONTRARY_HINT : 0;
    }
}
