package org.lpgrade.exercise.simplex.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.number.Entry;

/** Guesses which rows of a first tableau have an artificial variable. */
final class ArtificialRows {
    /** Every subset is tried up to this height. */
    private static final int TALLEST = 8;

    private static final Rational SMALLEST_M = Rational.of(10);

    private ArtificialRows() {}

    /** Those that a neighbouring line points to. */
    static List<List<Integer>> byObjective(Outline outline) {
        List<List<Integer>> guesses = new ArrayList<>();
        for (Line line : Lists.filter(
                outline.neighbours(),
                line -> Lists.none(outline.columns(), column -> line.at(column).kind() == Entry.Kind.ERROR))) {
            List<MValue> numbers = outline.numbersOf(line);
            boolean hasM = Lists.any(numbers, MValue::hasM);
            List<Rational> penalty = Lists.map(numbers, hasM ? MValue::m : MValue::constant);
            guesses.add(hasM || penalty.get(outline.width()).isZero() ? priced(outline, penalty, hasM) : List.of());
            guesses.addAll(Lists.filter(
                    subsets(outline.height()),
                    rows -> isSumOf(outline, rows, penalty)
                            || !numberForM(outline, rows, penalty).isZero()));
        }
        guesses.removeIf(List::isEmpty);
        return Lists.distinct(guesses);
    }

    /** The rows that have a surplus variable, or no unit column. */
    static List<Integer> byColumns(Outline outline) {
        return Lists.indices(
                outline.height(),
                row -> !outline.unitColumns(row, Rational.MINUS_ONE).isEmpty()
                        || outline.unitColumns(row, Rational.ONE).isEmpty());
    }

    /** The sum of these rows, which is the estimates of phase 1 outside the artificial columns. */
    static List<Rational> sum(Outline outline, List<Integer> rows) {
        List<Rational> sum = new ArrayList<>(Collections.nCopies(outline.width() + 1, Rational.ZERO));
        for (List<Rational> row : Lists.map(rows, outline::row)) {
            for (int j = 0; j < row.size(); j++) {
                sum.set(j, sum.get(j).plus(row.get(j)));
            }
        }
        return sum;
    }

    /** Where M is typed as a round number such as 1000, the objective's value is that many times the rows' sum. Else zero. */
    static Rational numberForM(Outline outline, List<Integer> rows, List<Rational> estimates) {
        Rational total = sum(outline, rows).get(outline.width());
        Rational m = total.isZero() ? total : estimates.get(outline.width()).over(total);
        return m.abs().compareTo(SMALLEST_M) >= 0
                        && (m.over(SMALLEST_M).isWhole()
                                || m.abs().plus(Rational.ONE).over(SMALLEST_M).isWhole())
                ? m
                : Rational.ZERO;
    }

    /** In a row of costs, an artificial has M, a far greater number than the rest, or the only number that is not zero. */
    private static List<Integer> priced(Outline outline, List<Rational> costs, boolean hasM) {
        List<Integer> units = Lists.flatMap(
                Lists.tabulate(outline.height(), row -> row), row -> outline.unitColumns(row, Rational.ONE));
        Rational greatest = Lists.indices(outline.width(), j -> !units.contains(j)).stream()
                .map(j -> costs.get(j).abs())
                .reduce(Rational.ZERO, Rational::max);
        Rational least = hasM ? Rational.ZERO : greatest.times(2);
        return Lists.indices(
                outline.height(),
                row -> Lists.any(
                        outline.unitColumns(row, Rational.ONE),
                        j -> costs.get(j).abs().compareTo(least) > 0));
    }

    /** One cell may be a slip, or the value left out. */
    private static boolean isSumOf(Outline outline, List<Integer> rows, List<Rational> penalty) {
        List<Rational> sum = sum(outline, rows);
        List<Integer> units = Lists.flatMap(rows, row -> outline.unitColumns(row, Rational.ONE));
        List<Integer> telling = Lists.indices(sum.size(), j -> !units.contains(j));
        return Lists.count(telling, j -> !sum.get(j).abs().equals(penalty.get(j).abs()))
                <= (telling.size() > 3 ? 1 : 0);
    }

    private static List<List<Integer>> subsets(int height) {
        return height > TALLEST
                ? List.of()
                : Lists.tabulate((1 << height) - 1, bits -> Lists.indices(height, row -> ((bits + 1) >> row & 1) != 0));
    }
}
