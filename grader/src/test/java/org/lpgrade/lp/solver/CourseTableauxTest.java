package org.lpgrade.lp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Step.Reason;

/** The solver's steps on the awkward problems of the course. */
class CourseTableauxTest {
    @Test
    void aTieInTheRatiosLeadsToADegenerateVertex() {
        Solution solution = solve("worked-examples", "examples-1", Method.SIMPLEX, PivotRule.BLAND);

        assertThat(moves(solution)).containsExactly("x1/x5", "x2/x6", "x3/x4");
        assertThat(rows(solution.steps().get(1).tableau()))
                .containsExactly(
                        "x4 = 10 [0, 3/2, 1, 1, -1/2, 0]",
                        "x1 = 10 [1, 1/2, 1, 0, 1/2, 0]",
                        "x6 = 0 [0, 1, -1, 0, -1, 1]");
        assertThat(solution.steps())
                .extracting(step -> step.tableau().value().toString())
                .containsExactly("0", "-100", "-100", "-136");
    }

    @Test
    void dantzigsRuleCyclesAndBlandsTakesOver() {
        Solution solution = solve("worked-examples", "examples-2", Method.SIMPLEX, PivotRule.DANTZIG);

        assertThat(moves(solution)).startsWith("x1/x5", "x2/x6", "x3/x1", "x4/x2", "x5/x3", "x6/x4");
        assertThat(solution.steps().get(6).tableau())
                .isEqualTo(solution.steps().get(0).tableau());
        assertThat(solution.steps().get(6).reason()).isEqualTo(Reason.CYCLE_BROKEN);
        assertThat(solution.last().value()).hasToString("-5/4");
    }

    @Test
    void phaseOneDropsARedundantRow() {
        Solution solution = Solver.solve(
                program("worked-examples", "examples-3"),
                new Strategy(Method.TWO_PHASE, PivotRule.BLAND, Artificials.EVERY_ROW));

        assertThat(solution.steps()).extracting(step -> step.tableau().height()).containsExactly(4, 4, 4, 4, 3, 3);
        assertThat(rows(solution.last()))
                .containsExactly("x1 = 1/2 [1, 0, -3/2, 0]", "x2 = 5/4 [0, 1, 9/4, 0]", "x4 = 1 [0, 0, 3, 1]");
    }

    @Test
    void bigMDropsEachArtificialAsItLeaves() {
        Solution solution = solve("guide-examples", "guide-example-3", Method.BIG_M, PivotRule.DANTZIG);

        assertThat(solution.steps())
                .extracting(step -> step.tableau().estimates().toString())
                .containsExactly(
                        "[3M+1, -3M-6, 0, -3, M-1, 0, 0]", "[0, -3/2M-11/2, 0, 3M-2, 4M, 0]", "[0, -11/2, 0, -2, 0]");
    }

    @Test
    void aFreeVariableIsSplitAndMayEndNegative() {
        Solution solution = solve("guide-duality", "guide-dual-2", Method.ANY, PivotRule.DANTZIG);

        Tableau first = solution.steps().get(0).tableau();
        assertThat(first.columns())
                .extracting(Variable::name)
                .containsExactly("x1", "x2+", "x2-", "x3", "x4", "x5", "x6");
        assertThat(rows(first)).containsExactly("x4 = 4 [1, -2, 2, 1, 1, 0, 0]", "x6 = 2 [2, 3, -3, -1, 0, -1, 1]");
        assertThat(solution.form().point(solution.last())).hasToString("[16/7, -6/7, 0]");
    }

    @Test
    void theDualSimplexTakesTheMostNegativeRowThenTheLeastRatio() {
        Solution solution = solve("guide-exercises", "guide-exercise-3", Method.DUAL_SIMPLEX, PivotRule.DANTZIG);

        assertThat(solution.steps().get(0).tableau().rhs()).hasToString("[-2, -3, -6, -3]");
        assertThat(moves(solution)).containsExactly("x1/x6", "x2/x5");
        assertThat(solution.form().point(solution.last())).hasToString("[3/2, 9/2, 0]");
    }

    private static LinearProgram program(String set, String id) {
        return AssignmentReader.read(Path.of("../problems", set + ".yaml"))
                .problem(id)
                .orElseThrow()
                .program();
    }

    private static Solution solve(String set, String id, Method method, PivotRule rule) {
        return Solver.solve(program(set, id), new Strategy(method, rule, Artificials.AS_NEEDED));
    }

    /** Each as entering/leaving. */
    private static List<String> moves(Solution solution) {
        return solution.steps().stream()
                .filter(step -> step.pivot() != null)
                .map(step -> step.tableau().columns().get(step.pivot().column()).name() + "/"
                        + step.tableau().basic(step.pivot().row()).name())
                .toList();
    }

    private static List<String> rows(Tableau tableau) {
        return IntStream.range(0, tableau.height())
                .mapToObj(i -> tableau.basic(i).name() + " = " + tableau.rhs().get(i) + " "
                        + tableau.rows().get(i))
                .toList();
    }
}
