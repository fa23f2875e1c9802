package org.lpgrade.lp.solver;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Message;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.Rational;

/** The standard form and first tableau of a method. */
record Start(StandardForm form, Method method, Tableau tableau) {
    static Start of(LinearProgram program, Strategy strategy) {
        boolean dual = strategy.method() == Method.DUAL_SIMPLEX;
        List<Rational> factors = program.constraints().stream()
                .map(row -> (dual ? row.relation() == Relation.AT_LEAST : isNegated(row))
                        ? Rational.MINUS_ONE
                        : Rational.ONE)
                .toList();
        StandardForm plain = StandardForm.of(program, factors, row -> false);
        List<Integer> bare = IntStream.range(0, factors.size())
                .filter(row -> plain.unitColumns(row).isEmpty())
                .boxed()
                .toList();
        Method method =
                strategy.method() != Method.ANY ? strategy.method() : bare.isEmpty() ? Method.SIMPLEX : Method.BIG_M;
        boolean artificial = method == Method.BIG_M || method == Method.TWO_PHASE;
        if (!artificial && !bare.isEmpty()) {
            throw new CannotStartException(Message.mistake(
                    "no-unit-column", Map.of("method", Codes.of(method), "constraint", bare.get(0) + 1)));
        }
        StandardForm form = artificial
                ? StandardForm.of(
                        program, factors, row -> strategy.artificials() == Artificials.EVERY_ROW || bare.contains(row))
                : plain;
        List<Integer> basis = IntStream.range(0, factors.size())
                .mapToObj(row -> form.unitColumns(row).get(0))
                .toList();
        Tableau tableau = form.tableau(basis).orElseThrow();
        if (dual && !Moves.improvingColumns(tableau).isEmpty()) {
            String name = tableau.columns()
                    .get(Moves.improvingColumns(tableau).get(0))
                    .name();
            throw new CannotStartException(Message.mistake("not-dual-feasible", Map.of("name", name)));
        }
        return new Start(form, method, tableau);
    }

    /** Negating {@code >= 0} gives the row a slack with +1, which spares it an artificial. */
    private static boolean isNegated(Constraint row) {
        return row.rhs().signum() < 0 || (row.rhs().isZero() && row.relation() == Relation.AT_LEAST);
    }
}
