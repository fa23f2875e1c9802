package org.lpgrade.exercise.simplex.roles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.Constraint;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.number.Likeness;
import org.lpgrade.sheet.table.Table;

/** Guesses which constraint each row of a table holds, from the numbers in it and not yet from their columns. */
final class ConstraintOrders {
    private static final int WIDTH = 24;

    /** A row read as a constraint times a factor. */
    record Row(int constraint, Rational factor, int cost) {}

    /**
     * One way to assign the constraints to the table's rows.
     *
     * @param cost the penalty for numbers that the rows lack, and for an unusual order or sign
     */
    record Order(List<Row> rows, int cost) {}

    private ConstraintOrders() {}

    /**
     * The likeliest assignments, best first.
     *
     * @param sign -1 for a dictionary, x_B = b − Ax, whose coefficients are negated
     * @param anyFactor whether a constraint may be multiplied by other numbers than −1
     */
    static List<Order> of(SoughtProblem.Form form, Table table, int sign, boolean anyFactor) {
        List<Order> orders = List.of(new Order(List.of(), 0));
        List<Integer> columns = table.columns();
        for (int row = 0; row < table.height(); row++) {
            List<Entry> cells = Lists.filter(
                    Lists.map(columns, table.lines().get(row)::at),
                    cell -> !cell.value().isZero());
            List<Row> options = options(form, cells, row, sign, anyFactor);
            List<Order> longer = new ArrayList<>();
            for (Order order : orders) {
                for (Row option : options) {
                    if (Lists.none(order.rows(), taken -> taken.constraint() == option.constraint())) {
                        longer.add(
                                new Order(Lists.concat(order.rows(), List.of(option)), order.cost() + option.cost()));
                    }
                }
            }
            longer.sort(Comparator.comparingInt(Order::cost));
            orders = Lists.filter(
                    longer.subList(0, Math.min(WIDTH, longer.size())),
                    order -> order.cost() < longer.get(0).cost() + 2 * Weights.SLIP);
        }
        return orders;
    }

    /** The penalty for rows that are moved, negated or scaled. */
    static int oddity(SoughtProblem.Form form, List<Row> rows) {
        int cost = 0;
        for (int row = 0; row < rows.size(); row++) {
            cost += oddity(form, row, rows.get(row).constraint(), rows.get(row).factor());
        }
        return cost;
    }

    /** A row's sign is usually chosen so that its right-hand side or its slack is positive. */
    private static int oddity(SoughtProblem.Form form, int row, int constraint, Rational factor) {
        Constraint written = form.program().constraints().get(constraint);
        boolean usual = factor.signum() == (written.rhs().signum() < 0 ? -1 : 1)
                || factor.signum() == written.relation().slack();
        return (constraint == row ? 0 : Weights.MOVED_ROW)
                + (usual ? 0 : Weights.TURNED_ROW)
                + (factor.abs().equals(Rational.ONE) ? 0 : Weights.SCALED_ROW + Weights.DIGIT);
    }

    private static List<Row> options(SoughtProblem.Form form, List<Entry> cells, int row, int sign, boolean anyFactor) {
        List<Row> options = new ArrayList<>();
        for (int constraint = 0; constraint < form.height(); constraint++) {
            List<Rational> whole = form.row(constraint);
            List<Rational> numbers = Lists.filter(
                    Lists.tabulate(whole.size(), j -> whole.get(j).times(j == whole.size() - 1 ? 1 : sign)),
                    a -> !a.isZero());
            List<Rational> factors = new ArrayList<>(List.of(Rational.ONE, Rational.MINUS_ONE));
            if (anyFactor && numbers.size() > 1) {
                cells.forEach(cell -> factors.add(cell.value().constant().over(numbers.get(numbers.size() - 1))));
            }
            for (Rational factor : Lists.distinct(Lists.filter(factors, factor -> !factor.isZero()))) {
                int missing = missing(numbers, factor, cells);
                if (missing <= (factor.abs().equals(Rational.ONE) ? (numbers.size() + 1) / 2 : 0)) {
                    options.add(new Row(
                            constraint, factor, Weights.SLIP * missing + oddity(form, row, constraint, factor)));
                }
            }
        }
        return options;
    }

    private static int missing(List<Rational> numbers, Rational factor, List<Entry> cells) {
        BitSet used = new BitSet();
        for (Rational number : numbers) {
            MValue wanted = MValue.of(number.times(factor));
            int k = used.nextClearBit(0);
            while (k < cells.size() && !Likeness.isNear(cells.get(k), wanted)) {
                k = used.nextClearBit(k + 1);
            }
            used.set(k, k < cells.size());
        }
        return numbers.size() - used.cardinality();
    }
}
