package org.lpgrade.lp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;

class SolverPropertyTest {
    @Test
    void everyResultCarriesItsOwnProofAndAllMethodsAgree() {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < 600; seed++) {
            LinearProgram program = program(seed);
            Set<String> results = new HashSet<>();
            for (Solution solution : everySolution(program)) {
                assertProved(program, solution.outcome(), "seed " + seed + ", " + solution.method());
                results.add(
                        solution.outcome() instanceof Outcome.Optimal optimal
                                ? optimal.objective() + " " + optimal.unique()
                                : solution.outcome().status().name());
                seen.add(solution.method() + " " + solution.outcome().status());
            }
            assertThat(results).as("seed %d", seed).hasSize(1);
        }
        // Every method meets every outcome, but simplex is never infeasible and the dual simplex never unbounded.
        assertThat(seen).hasSize(10);
    }

    @Test
    void theDualOfASolvableProblemHasTheSameOptimum() {
        for (int seed = 0; seed < 300; seed++) {
            LinearProgram program = program(seed);
            Outcome dual =
                    Solver.solve(Duality.dualOf(program), Strategy.DEFAULT).outcome();
            if (Solver.solve(program, Strategy.DEFAULT).outcome() instanceof Outcome.Optimal primal) {
                assertThat(((Outcome.Optimal) dual).objective())
                        .as("seed %d", seed)
                        .isEqualTo(primal.objective());
            } else {
                assertThat(dual.status()).as("seed %d", seed).isNotEqualTo(Status.OPTIMAL);
            }
        }
    }

    @Test
    void neitherAConstantNorANonPositiveVariableChangesATableau() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            LinearProgram plain = RandomPrograms.any(random);
            LinearProgram disguised = RandomPrograms.disguised(plain, random);
            Solution expected = Solver.solve(plain, Strategy.DEFAULT);
            Solution solution = Solver.solve(disguised, Strategy.DEFAULT);

            assertThat(solution.last().rows())
                    .as("seed %d", seed)
                    .isEqualTo(expected.last().rows());
            assertThat(solution.last().value()).isEqualTo(expected.last().value());
            if (expected.outcome() instanceof Outcome.Optimal optimal) {
                Outcome.Optimal found = (Outcome.Optimal) solution.outcome();
                assertThat(found.objective()).isEqualTo(optimal.objective().plus(disguised.constant()));
                assertThat(found.unique()).isEqualTo(optimal.unique());
                assertThat(Sensitivity.of(solution).rhs())
                        .isEqualTo(Sensitivity.of(expected).rhs());
            }
        }
    }

    private static LinearProgram program(int seed) {
        Random random = new Random(seed);
        LinearProgram program = RandomPrograms.any(random);
        return seed % 3 == 0 ? RandomPrograms.disguised(program, random) : program;
    }

    private static List<Solution> everySolution(LinearProgram program) {
        List<Solution> solutions = new ArrayList<>();
        for (Method method : Method.values()) {
            for (PivotRule rule : PivotRule.values()) {
                for (Artificials artificials : Artificials.values()) {
                    try {
                        solutions.add(Solver.solve(program, new Strategy(method, rule, artificials)));
                    } catch (CannotStartException e) {
                        assertThat(method).isIn(Method.SIMPLEX, Method.DUAL_SIMPLEX);
                    }
                }
            }
        }
        return solutions;
    }

    private static void assertProved(LinearProgram program, Outcome outcome, String label) {
        if (outcome instanceof Outcome.Optimal optimal) {
            assertThat(program.isFeasible(optimal.x())).as(label).isTrue();
            assertThat(Duality.dualOf(program).isFeasible(Duality.reorient(program, optimal.y())))
                    .as(label)
                    .isTrue();
            assertThat(Rational.dot(program.rhs(), optimal.y()).plus(program.constant()))
                    .as(label)
                    .isEqualTo(program.objectiveAt(optimal.x()))
                    .isEqualTo(optimal.objective());
            optimal.other().ifPresent(other -> {
                assertThat(other).as(label).isNotEqualTo(optimal.x());
                assertThat(program.isFeasible(other)).as(label).isTrue();
                assertThat(program.objectiveAt(other)).as(label).isEqualTo(optimal.objective());
            });
        } else if (outcome instanceof Outcome.Unbounded unbounded) {
            List<Constraint> cone = program.constraints().stream()
                    .map(row -> new Constraint(row.coefficients(), row.relation(), Rational.ZERO))
                    .toList();
            assertThat(program.isFeasible(unbounded.x())).as(label).isTrue();
            assertThat(program.withConstraints(cone).isFeasible(unbounded.ray()))
                    .as(label)
                    .isTrue();
            assertThat(Rational.dot(program.costs(), unbounded.ray()).signum())
                    .as(label)
                    .isEqualTo(program.sense().sign());
        } else {
            List<Rational> y = ((Outcome.Infeasible) outcome).multipliers();
            assertThat(Rational.dot(program.rhs(), y).signum()).as(label).isNegative();
            for (int i = 0; i < y.size(); i++) {
                assertThat(y.get(i).signum()
                                * program.constraints().get(i).relation().slack())
                        .as(label)
                        .isNotNegative();
            }
            for (int j = 0; j < program.variables().size(); j++) {
                assertThat(Rational.dot(program.column(j), y).signum())
                        .as(label)
                        .isIn(0, program.sign(j));
            }
        }
    }
}
