package org.lpgrade.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.Constraint;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Relation;
import org.lpgrade.model.Sense;
import org.lpgrade.model.Tableau;

/** Looks for a second optimal point. A zero estimate does not settle it: the step along its edge may have length 0. */
final class OtherOptima {
    private OtherOptima() {}

    static Optional<List<Rational>> find(Solution solution, Outcome.Optimal optimum) {
        Tableau last = solution.last();
        if (IntStream.range(0, last.width())
                .allMatch(j ->
                        last.basis().contains(j) || !last.estimates().get(j).isZero())) {
            return Optional.empty();
        }
        LinearProgram program = solution.form().program();
        List<Constraint> face = new ArrayList<>(program.constraints());
        face.add(new Constraint(program.costs(), Relation.EQUAL, optimum.objective()));
        int count = program.variables().size();
        return IntStream.range(0, count)
                .mapToObj(j -> IntStream.range(0, count)
                        .mapToObj(k -> k == j ? Rational.ONE : Rational.ZERO)
                        .toList())
                .flatMap(axis -> Stream.of(Sense.values())
                        .map(sense -> new LinearProgram(sense, program.variables(), axis, face, program.free())))
                .map(OtherOptima::farthestPoint)
                .filter(point -> !point.equals(optimum.x()))
                .findFirst();
    }

    private static List<Rational> farthestPoint(LinearProgram onFace) {
        Solution solution = Solver.findOne(onFace, Strategy.DEFAULT);
        List<Rational> x = solution.form().point(solution.last());
        if (solution.outcome() instanceof Outcome.Unbounded unbounded) {
            return IntStream.range(0, x.size())
                    .mapToObj(j -> x.get(j).plus(unbounded.ray().get(j)))
                    .toList();
        }
        return x;
    }
}
