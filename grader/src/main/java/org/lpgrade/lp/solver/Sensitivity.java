package org.lpgrade.lp.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * The ranges over which the last basis stays optimal, while one number of the problem changes and the rest stay. A free
 * variable may change its sign without ending a range, and an artificial one in the basis must stay at zero.
 *
 * @param costs for each of the problem's variables; within it the optimal point stays the same
 * @param rhs for each constraint as written; within it the objective changes by y_i a unit
 */
public record Sensitivity(List<Interval> costs, List<Interval> rhs) {
    /** Both ends belong to it. A null end is infinite. */
    public record Interval(
            @Nullable Rational from, @Nullable Rational to) {
        private static final Interval ALL = new Interval(null, null);

        /** The part in which a quantity stays non-negative, given its level at {@code now} and its slope. */
        private Interval keeping(Rational level, Rational slope, Rational now) {
            if (slope.isZero()) {
                return this;
            }
            Rational end = now.minus(level.over(slope));
            return slope.signum() > 0
                    ? new Interval(from == null ? end : from.max(end), to)
                    : new Interval(from, to == null ? end : to.min(end));
        }
    }

    public static Sensitivity of(Solution solution) {
        if (solution.outcome().status() != Status.OPTIMAL) {
            throw new IllegalArgumentException("only an optimal basis has ranges");
        }
        LinearProgram program = solution.form().program();
        Tableau last = solution.form().tableau(solution.basis()).orElseThrow();
        List<List<Rational>> inverse = solution.form().inverse(solution.basis());
        return new Sensitivity(
                IntStream.range(0, program.costs().size())
                        .mapToObj(j -> ofCost(program, last, j))
                        .toList(),
                IntStream.range(0, inverse.size())
                        .mapToObj(i -> ofRhs(program, last, inverse, i))
                        .toList());
    }

    private static Interval ofCost(LinearProgram program, Tableau last, int variable) {
        // The estimates, or reduced costs (z − c), are linear in the costs, so their slopes are the estimates under a
        // unit cost.
        Tableau slopes = last.priced(
                last.sense(),
                column -> column.isStructural() && column.source() == variable
                        ? MValue.ONE.times(column.kind() == Variable.Kind.DECISION ? 1 : -1)
                        : MValue.ZERO);
        Interval range = Interval.ALL;
        for (int j = 0; j < last.width(); j++) {
            MValue loss = Moves.gain(last, j).negate();
            if (!last.columns().get(j).isArtificial() && !loss.hasM()) {
                Rational slope = Moves.gain(slopes, j).negate().constant();
                range = range.keeping(loss.constant(), slope, program.costs().get(variable));
            }
        }
        return range;
    }

    private static Interval ofRhs(LinearProgram program, Tableau last, List<List<Rational>> inverse, int constraint) {
        Rational now = program.constraints().get(constraint).rhs();
        Interval range = Interval.ALL;
        for (int row = 0; row < last.height(); row++) {
            Variable basic = last.basic(row);
            Rational slope = inverse.get(row).get(constraint);
            if (!(basic.isStructural() && program.free().contains(basic.source()))) {
                range = range.keeping(last.rhs().get(row), slope, now);
            }
            if (basic.isArtificial()) {
                range = range.keeping(Rational.ZERO, slope.negate(), now);
            }
        }
        return range;
    }
}
