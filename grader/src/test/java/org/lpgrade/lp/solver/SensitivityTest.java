package org.lpgrade.lp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Sensitivity.Interval;
import org.lpgrade.math.Rational;

class SensitivityTest {
    private static final Rational FAR = Rational.of(1000);
    private static final Rational HAIR = Rational.of(1, 1000);

    private int endsCrossed;

    @Test
    void findsTheRangesOfTheGuidesExample() {
        String yaml = "{id: a, problems: [{id: p, maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]}]}";
        Sensitivity ranges = Sensitivity.of(
                AssignmentReader.parse("a.yaml", yaml).problems().get(0).solve());

        assertThat(ranges.costs())
                .containsExactly(new Interval(Rational.of(-14, 3), Rational.of(7)), new Interval(Rational.of(2), null));
        assertThat(ranges.rhs())
                .containsExactly(
                        new Interval(Rational.of(-16), Rational.of(24)), new Interval(Rational.of(14, 3), null));
    }

    @Test
    void theSolverAgreesInsideEachRangeAndDisagreesJustOutside() {
        Random random = new Random(4);
        for (int n = 0; n < 600; n++) {
            LinearProgram program = n % 2 == 0 ? RandomPrograms.any(random) : RandomPrograms.homework(random);
            Method method = List.of(Method.ANY, Method.BIG_M, Method.TWO_PHASE).get(n % 3);
            Solution solution = Solver.solve(program, new Strategy(method, PivotRule.DANTZIG, Artificials.AS_NEEDED));
            if (solution.outcome() instanceof Outcome.Optimal optimal) {
                checkCosts(solution, optimal);
                checkRhs(solution, optimal);
            }
        }
        assertThat(endsCrossed).isGreaterThan(1000);
    }

    private void checkCosts(Solution solution, Outcome.Optimal optimal) {
        LinearProgram program = solution.form().program();
        // At a degenerate vertex the point may stay optimal under another basis.
        boolean tight = solution.last().rhs().stream().noneMatch(Rational::isZero);
        List<Interval> ranges = Sensitivity.of(solution).costs();
        IntStream.range(0, ranges.size())
                .forEach(j -> check(program, ranges.get(j), program.costs().get(j), tight, cost -> {
                    List<Rational> costs = new ArrayList<>(program.costs());
                    costs.set(j, cost);
                    return hasOptimum(program, costs, program.constraints(), Rational.dot(costs, optimal.x()));
                }));
    }

    private void checkRhs(Solution solution, Outcome.Optimal optimal) {
        LinearProgram program = solution.form().program();
        Tableau last = solution.last();
        // With a zero estimate, other than that of a free variable's second half, y may outlast the basis.
        long zeros =
                last.estimates().stream().filter(estimate -> estimate.isZero()).count();
        long freeInBasis = last.basis().stream()
                .map(last.columns()::get)
                .filter(basic -> basic.isStructural() && program.free().contains(basic.source()))
                .count();
        boolean tight = zeros == last.height() + freeInBasis
                && last.columns().stream().noneMatch(column -> column.isArtificial());
        List<Interval> ranges = Sensitivity.of(solution).rhs();
        IntStream.range(0, ranges.size())
                .forEach(i -> check(program, ranges.get(i), program.rhs().get(i), tight, rhs -> {
                    List<Constraint> rows = new ArrayList<>(program.constraints());
                    rows.set(
                            i,
                            new Constraint(
                                    rows.get(i).coefficients(), rows.get(i).relation(), rhs));
                    Rational change =
                            rhs.minus(program.rhs().get(i)).times(optimal.y().get(i));
                    return hasOptimum(
                            program, program.costs(), rows, optimal.objective().plus(change));
                }));
    }

    private void check(LinearProgram program, Interval range, Rational now, boolean tight, Predicate<Rational> holds) {
        for (int side : new int[] {-1, 1}) {
            Rational end = side < 0 ? range.from() : range.to();
            Rational inside = end == null ? now.plus(FAR.times(side)) : end;
            assertThat(inside.minus(now).signum() * side)
                    .as("%s in %s", range, program)
                    .isNotNegative();
            assertThat(holds.test(inside)).as("%s in %s", range, program).isTrue();
            if (end != null && tight) {
                assertThat(holds.test(end.plus(HAIR.times(side))))
                        .as("past %s in %s", range, program)
                        .isFalse();
                endsCrossed++;
            }
        }
    }

    private static boolean hasOptimum(LinearProgram like, List<Rational> costs, List<Constraint> rows, Rational value) {
        LinearProgram changed = new LinearProgram(like.sense(), like.variables(), costs, rows, like.free());
        return Solver.findOne(changed, Strategy.DEFAULT).outcome() instanceof Outcome.Optimal optimal
                && optimal.objective().equals(value);
    }
}
