package org.lpgrade.lp.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.Rational;

/** Looks for a second optimal point. A zero reduced cost does not settle it: the step along its edge may have length 0. */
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
        face.add(new Constraint(program.costs(), Relation.EQUAL, Rational.dot(program.costs(), optimum.x())));
        int count = program.variables().size();
        return IntStream.range(0, count)
                .mapToObj(j -> IntStream.range(0, count)
                        .mapToObj(k -> k == j ? Rational.ONE : Rational.ZERO)
                        .toList())
                .flatMap(axis -> Stream.of(Sense.values())
                        .map(sense -> program.withConstraints(face).withObjective(sense, axis, Rational.ZERO)))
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
