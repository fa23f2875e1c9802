package org.lpgrade.recognition;

import java.util.List;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.solver.StandardForm;

/**
 * The numbers that any first tableau of a problem must show, up to the order of rows and columns and a factor a row.
 *
 * @param variables the problem's own variables that have a column
 * @param sign -1 for a dictionary, x_B = b − Ax, whose body is the tableau's negated
 * @param rows each constraint's coefficients of those variables, then its right-hand side
 * @param landmarks for each constraint, those of its row as it stands and then of its row negated
 * @param slips how many cells may be miscopied before the work no longer counts as this problem's
 * @param fewestNumbers how many different numbers a line needs to hold any constraint at all
 */
record Sketch(
        List<Integer> variables,
        int sign,
        List<List<Rational>> rows,
        List<Landmarks> landmarks,
        int slips,
        int fewestNumbers) {
    private static final int NUMBERS_PER_SLIP = 5;

    static Sketch of(StandardForm form, List<Integer> variables, int sign) {
        List<List<Rational>> rows = Lists.tabulate(
                form.rhs().size(),
                i -> Lists.concat(
                        Lists.map(variables, j -> form.rows().get(i).get(j).times(sign)),
                        List.of(form.rhs().get(i))));
        List<Landmarks> landmarks = Lists.flatMap(
                Lists.tabulate(rows.size(), i -> Landmarks.of(i, rows.get(i))),
                plain -> List.of(plain, plain.times(Rational.MINUS_ONE)));
        int numbers = (int)
                rows.stream().flatMap(List::stream).filter(a -> !a.isZero()).count();
        int fewest =
                landmarks.stream().mapToInt(row -> row.numbers().size()).min().orElse(0);
        return new Sketch(
                List.copyOf(variables),
                sign,
                rows,
                landmarks,
                Math.max(numbers > 3 ? 1 : 0, numbers / NUMBERS_PER_SLIP),
                Math.max(1, fewest / 2));
    }

    int height() {
        return rows.size();
    }
}
