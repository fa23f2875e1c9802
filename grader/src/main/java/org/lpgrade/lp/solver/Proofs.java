package org.lpgrade.lp.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/** Reads the outcome and its proof off a last tableau. */
final class Proofs {
    private Proofs() {}

    static Outcome of(StandardForm form, Tableau last, List<Integer> basis) {
        return switch (Moves.proves(last).orElseThrow()) {
            case OPTIMAL -> optimal(form, last, basis);
            case UNBOUNDED -> unbounded(form, last);
            case INFEASIBLE -> infeasible(form, last, basis);
        };
    }

    private static Outcome optimal(StandardForm form, Tableau last, List<Integer> basis) {
        // An artificial left at zero level puts M into the dual point. Any M that keeps the estimates, or reduced costs
        // (z − c), optimal will do.
        Rational bigEnough = IntStream.range(0, last.width())
                .mapToObj(last.estimates()::get)
                .filter(MValue::hasM)
                .map(estimate -> estimate.constant().over(estimate.m()).negate())
                .reduce(Rational.ZERO, Rational::max);
        List<Rational> y = combine(form, basis, variable -> {
            MValue cost = form.cost(variable);
            return cost.constant().plus(cost.m().times(bigEnough));
        });
        List<Rational> x = form.point(last);
        return new Outcome.Optimal(form.program().objectiveAt(x), x, y, Optional.empty());
    }

    private static Outcome unbounded(StandardForm form, Tableau last) {
        int column = Moves.rayColumn(last).orElseThrow();
        List<Rational> ray = form.point(last.columns(), j -> {
            int row = last.basis().indexOf(j);
            return j == column
                    ? Rational.ONE
                    : row < 0 ? Rational.ZERO : last.at(row, column).negate();
        });
        return new Outcome.Unbounded(form.point(last), ray, column);
    }

    private static Outcome infeasible(StandardForm form, Tableau last, List<Integer> basis) {
        return Moves.hopelessRow(last)
                .map(row -> new Outcome.Infeasible(form.inverse(basis).get(row), row))
                .orElseGet(() -> new Outcome.Infeasible(
                        combine(form, basis, variable -> variable.isArtificial() ? Rational.MINUS_ONE : Rational.ZERO),
                        Moves.positiveArtificialRows(last).get(0)));
    }

    /** c_B·B⁻¹ for the given costs. */
    private static List<Rational> combine(StandardForm form, List<Integer> basis, Function<Variable, Rational> cost) {
        List<Rational> weights =
                basis.stream().map(form.variables()::get).map(cost).toList();
        List<List<Rational>> inverse = form.inverse(basis);
        return IntStream.range(0, basis.size())
                .mapToObj(i -> Rational.dot(
                        weights, inverse.stream().map(row -> row.get(i)).toList()))
                .toList();
    }
}
