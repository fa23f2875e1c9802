package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.workbook.Deadline;

/**
 * Finds a problem's first tableaux on a page. A line can hold a constraint only if it has that constraint's numbers,
 * which rules out nearly every line at the cost of a few look-ups. Each way to deal the constraints to neighbouring
 * lines is then handed to {@link ColumnSearch}.
 */
final class OpeningSearch {
    private static final int MOST_DEALS = 720;

    /** A symmetric problem's rows fit in several orders, of which only the objective tells the right one. */
    private static final int DEALS_AFTER_A_FIT = 24;

    private static final int MOST_RIVALS = 4;
    private static final Comparator<RowGuess> FEWEST_MISSING = Comparator.comparingInt(RowGuess::missing);

    /** A line read as a constraint times a factor. */
    record RowGuess(int constraint, Rational factor, int missing) {}

    private final Target target;
    private final Sketch sketch;
    private final Page page;
    private final Deadline deadline;
    private final List<List<RowGuess>> guesses = new ArrayList<>();
    private int dealsLeft;

    private OpeningSearch(Target target, Sketch sketch, Page page, Deadline deadline) {
        this.target = target;
        this.sketch = sketch;
        this.page = page;
        this.deadline = deadline;
    }

    /**
     * The openings, none overlapping another.
     *
     * @param pages all of the student's, on which the work may go on
     * @param thorough also try the rarer sketches, and rows multiplied by other numbers than −1, which costs more
     */
    static List<Opening> find(Target target, Page page, List<Page> pages, boolean thorough, Deadline deadline) {
        List<Opening> found = new ArrayList<>();
        for (Sketch sketch : thorough ? target.sketches() : target.sketches().subList(0, 1)) {
            new OpeningSearch(target, sketch, page, deadline).scan(thorough, found);
        }
        found.sort(Opening.BEST_FIRST);
        List<Opening> kept = new ArrayList<>();
        for (Opening opening : found) {
            deadline.check();
            if (Lists.none(kept, better -> better.block().overlaps(opening.block()))) {
                List<Opening> rivals = Lists.filter(
                        found,
                        other -> other.block().overlaps(opening.block())
                                && other.rivals(opening)
                                && Lists.none(kept, better -> better.block().overlaps(other.block())));
                kept.add(rivals.isEmpty() ? opening : bestSupported(opening, rivals, pages, deadline));
            }
        }
        kept.sort(Comparator.comparing(opening -> opening.block().range().first()));
        return kept;
    }

    /** With one artificial, phase 1's row repeats a constraint, and a window that is a line off fits too. What follows tells. */
    private static Opening bestSupported(Opening first, List<Opening> rivals, List<Page> pages, Deadline deadline) {
        Opening best = first;
        int most = Trail.support(first, pages, deadline);
        for (Opening rival : rivals.subList(0, Math.min(MOST_RIVALS, rivals.size()))) {
            int support = Trail.support(rival, pages, deadline);
            if (support > most) {
                best = rival;
                most = support;
            }
        }
        return best;
    }

    private void scan(boolean anyFactor, List<Opening> found) {
        int run = 0;
        for (Line line : page.lines()) {
            List<RowGuess> options = line.hasNumbers() ? guess(line, anyFactor) : List.of();
            guesses.add(options);
            run = options.isEmpty() ? 0 : run + 1;
            int top = guesses.size() - sketch.height();
            if (run >= sketch.height() && leastMissing(top) <= sketch.slips()) {
                dealsLeft = MOST_DEALS;
                deal(top, new ArrayList<>(), sketch.slips(), found);
            }
        }
    }

    private int leastMissing(int top) {
        int missing = 0;
        for (int row = 0; row < sketch.height(); row++) {
            missing += guesses.get(top + row).get(0).missing();
        }
        return missing;
    }

    private List<RowGuess> guess(Line line, boolean anyFactor) {
        deadline.check();
        List<RowGuess> options = new ArrayList<>();
        for (Landmarks landmarks : anyFactor ? withAnyFactor(line) : sketch.landmarks()) {
            int allowed = landmarks.mayMiss(sketch.slips());
            int missing = landmarks.missingFrom(line, allowed);
            if (missing <= allowed && line.numbers().size() >= sketch.fewestNumbers()) {
                options.add(new RowGuess(landmarks.constraint(), landmarks.factor(), missing));
            }
        }
        options.sort(FEWEST_MISSING);
        return options;
    }

    /** Also each constraint multiplied so that its first landmark becomes one of the line's numbers. */
    private List<Landmarks> withAnyFactor(Line line) {
        List<Landmarks> all = new ArrayList<>();
        for (Landmarks row : sketch.landmarks()) {
            all.add(row);
            if (row.factor().signum() < 0 && row.numbers().size() > 1) {
                line.numbers().stream()
                        .filter(a -> !a.isZero())
                        .sorted()
                        .map(a -> a.over(row.numbers().get(0)))
                        .filter(factor -> !factor.abs().equals(Rational.ONE))
                        .forEach(factor -> all.add(row.times(factor)));
            }
        }
        return all;
    }

    private static boolean isDealt(int constraint, List<RowGuess> rows) {
        for (RowGuess row : rows) {
            if (row.constraint() == constraint) {
                return true;
            }
        }
        return false;
    }

    /** Gives each line from {@code top} a constraint of its own. Returns true once no other deal can be better. */
    private boolean deal(int top, List<RowGuess> rows, int slipsLeft, List<Opening> found) {
        deadline.check();
        if (rows.size() == sketch.height()) {
            dealsLeft--;
            List<Opening> openings = ColumnSearch.openings(target, sketch, page, top, List.copyOf(rows), deadline);
            found.addAll(openings);
            List<Opening> exact = Lists.filter(openings, opening -> opening.slips() == 0);
            dealsLeft = exact.isEmpty() ? dealsLeft : Math.min(dealsLeft, DEALS_AFTER_A_FIT);
            return Lists.any(exact, opening -> opening.showsWholeObjective() || opening.likeness() == 0);
        }
        for (RowGuess guess : guesses.get(top + rows.size())) {
            if (dealsLeft > 0 && guess.missing() <= slipsLeft && !isDealt(guess.constraint(), rows)) {
                rows.add(guess);
                boolean done = deal(top, rows, slipsLeft - guess.missing(), found);
                rows.remove(rows.size() - 1);
                if (done) {
                    return true;
                }
            }
        }
        return false;
    }
}
