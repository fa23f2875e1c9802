package org.lpgrade.recognition;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.Rational;
import org.lpgrade.solver.StandardForm;

/**
 * The numbers that any first tableau of a problem must show, up to the order of rows and columns and a factor a row.
 *
 * @param variables the problem's own variables that have a column
 * @param sign -1 for a dictionary, x_B = b − Ax, whose body is the tableau's negated
 * @param rows each constraint's coefficients of those variables, then its right-hand side
 * @param landmarks each row's distinct numbers, but for zero and those that a student might round
 * @param slips how many cells may be miscopied before the work no longer counts as this problem's
 * @param fewestNumbers how many different numbers a line needs to hold any constraint at all
 */
record Sketch(
        List<Integer> variables,
        int sign,
        List<List<Rational>> rows,
        List<List<Rational>> landmarks,
        int slips,
        int fewestNumbers) {
    private static final int NUMBERS_PER_SLIP = 5;

    static Sketch of(StandardForm form, List<Integer> variables, int sign) {
        List<List<Rational>> rows = IntStream.range(0, form.rhs().size())
                .mapToObj(i -> Stream.concat(
                                variables.stream()
                                        .map(j -> form.rows().get(i).get(j).times(sign)),
                                Stream.of(form.rhs().get(i)))
                        .toList())
                .toList();
        List<List<Rational>> landmarks = rows.stream()
                .map(row -> row.stream()
                        .filter(a -> !a.isZero() && a.places() >= 0)
                        .distinct()
                        .toList())
                .toList();
        int numbers = (int)
                rows.stream().flatMap(List::stream).filter(a -> !a.isZero()).count();
        return new Sketch(
                List.copyOf(variables),
                sign,
                rows,
                landmarks,
                Math.max(numbers > 3 ? 1 : 0, numbers / NUMBERS_PER_SLIP),
                Math.max(1, landmarks.stream().mapToInt(List::size).min().orElse(0) / 2));
    }

    int height() {
        return rows.size();
    }
}
