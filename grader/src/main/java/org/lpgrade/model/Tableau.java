package org.lpgrade.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simplex tableau. Estimates are z_j − c_j: a minimum is reached when all are ≤ 0, a maximum when all are ≥ 0.
 *
 * @param basis for each row, the index in {@code columns} of its basic variable
 */
public record Tableau(
        Sense sense,
        List<Variable> columns,
        List<MValue> costs,
        List<Integer> basis,
        List<List<Rational>> rows,
        List<Rational> rhs,
        List<MValue> estimates,
        MValue value) {

    public Tableau {
        columns = List.copyOf(columns);
        costs = List.copyOf(costs);
        basis = List.copyOf(basis);
        rows = rows.stream().map(List::copyOf).toList();
        rhs = List.copyOf(rhs);
        estimates = List.copyOf(estimates);
    }

    /** A tableau whose estimates and value are computed as c_B·a_j − c_j and c_B·b. */
    public static Tableau of(
            Sense sense,
            List<Variable> columns,
            List<MValue> costs,
            List<Integer> basis,
            List<List<Rational>> rows,
            List<Rational> rhs) {
        List<MValue> estimates = IntStream.range(0, columns.size())
                .mapToObj(j -> price(costs, basis, i -> rows.get(i).get(j)).minus(costs.get(j)))
                .toList();
        return new Tableau(sense, columns, costs, basis, rows, rhs, estimates, price(costs, basis, rhs::get));
    }

    private static MValue price(List<MValue> costs, List<Integer> basis, IntFunction<Rational> column) {
        MValue sum = MValue.ZERO;
        for (int i = 0; i < basis.size(); i++) {
            sum = sum.plus(costs.get(basis.get(i)).times(column.apply(i)));
        }
        return sum;
    }

    /** The tableaux without repeats. Comparing them stops at the first difference, where hashing reads every cell. */
    public static List<Tableau> distinct(Stream<Tableau> tableaux) {
        List<Tableau> distinct = new ArrayList<>();
        tableaux.filter(tableau -> !distinct.contains(tableau)).forEachOrdered(distinct::add);
        return distinct;
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return columns.size();
    }

    public Rational at(int row, int column) {
        return rows.get(row).get(column);
    }

    public Variable basic(int row) {
        return columns.get(basis.get(row));
    }

    /** A variable's value in the basic solution. */
    public Rational level(int column) {
        int row = basis.indexOf(column);
        return row < 0 ? Rational.ZERO : rhs.get(row);
    }

    public Tableau pivot(Pivot pivot) {
        int r = pivot.row();
        int s = pivot.column();
        Rational element = at(r, s);
        List<Rational> divided = rows.get(r).stream().map(a -> a.over(element)).toList();
        Rational step = rhs.get(r).over(element);
        List<List<Rational>> nextRows = new ArrayList<>();
        List<Rational> nextRhs = new ArrayList<>();
        for (int i = 0; i < height(); i++) {
            List<Rational> row = rows.get(i);
            Rational factor = row.get(s);
            nextRows.add(i == r ? divided : overColumns(j -> row.get(j).minus(factor.times(divided.get(j)))));
            nextRhs.add(i == r ? step : rhs.get(i).minus(factor.times(step)));
        }
        List<Integer> nextBasis = new ArrayList<>(basis);
        nextBasis.set(r, s);
        MValue estimate = estimates.get(s);
        List<MValue> nextEstimates = overColumns(j -> estimates.get(j).minus(estimate.times(divided.get(j))));
        return new Tableau(
                sense, columns, costs, nextBasis, nextRows, nextRhs, nextEstimates, value.minus(estimate.times(step)));
    }

    /** Pivots to another basis, with rows in that basis's order; empty when a pivot element would be zero. */
    public Optional<Tableau> rebased(List<Integer> newBasis) {
        for (int column : newBasis) {
            if (!basis.contains(column)) {
                return IntStream.range(0, height())
                        .filter(i -> !newBasis.contains(basis.get(i))
                                && !at(i, column).isZero())
                        .boxed()
                        .findFirst()
                        .flatMap(row -> pivot(new Pivot(row, column)).rebased(newBasis));
            }
        }
        List<Integer> order = newBasis.stream().map(basis::indexOf).toList();
        return Optional.of(
                new Tableau(sense, columns, costs, newBasis, pick(rows, order), pick(rhs, order), estimates, value));
    }

    /** The same rows under another objective. */
    public Tableau priced(Sense newSense, Function<Variable, MValue> cost) {
        return of(newSense, columns, columns.stream().map(cost).toList(), basis, rows, rhs);
    }

    /** The same tableau with each estimate, and the value, replaced. */
    public Tableau withEstimates(UnaryOperator<MValue> change) {
        return new Tableau(
                sense,
                columns,
                costs,
                basis,
                rows,
                rhs,
                estimates.stream().map(change).toList(),
                change.apply(value));
    }

    /** Strikes out every column that fails the test, and the row in which it is basic, if any. */
    public Tableau keeping(Predicate<Variable> test) {
        List<Integer> kept = IntStream.range(0, width())
                .filter(j -> test.test(columns.get(j)))
                .boxed()
                .toList();
        List<Integer> keptRows = IntStream.range(0, height())
                .filter(i -> test.test(basic(i)))
                .boxed()
                .toList();
        return new Tableau(
                sense,
                pick(columns, kept),
                pick(costs, kept),
                pick(basis, keptRows).stream().map(kept::indexOf).toList(),
                pick(rows, keptRows).stream().map(row -> pick(row, kept)).toList(),
                pick(rhs, keptRows),
                pick(estimates, kept),
                value);
    }

    private <T> List<T> overColumns(IntFunction<T> cell) {
        return IntStream.range(0, width()).mapToObj(cell).toList();
    }

    private static <T> List<T> pick(List<T> from, List<Integer> indices) {
        return indices.stream().map(from::get).toList();
    }
}
