package org.lpgrade.lp.solver;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;

/**
 * The dual problem by the rules of Goryachev's guide: inequalities are first written with ≤ for a maximum and ≥ for a
 * minimum, so that each gets a non-negative dual variable; an equation gets a free one. A non-positive variable
 * reverses its dual constraint, and the objective's constant stays as it is.
 */
public final class Duality {
    private Duality() {}

    /** -1 for a constraint that the guide's rules negate first, else 1. */
    public static int orientation(LinearProgram program, int constraint) {
        return program.constraints().get(constraint).relation().slack()
                        == -program.sense().sign()
                ? -1
                : 1;
    }

    public static LinearProgram dualOf(LinearProgram program) {
        int count = program.constraints().size();
        Relation inequality = program.sense() == Sense.MAXIMIZE ? Relation.AT_LEAST : Relation.AT_MOST;
        List<Constraint> constraints = IntStream.range(0, program.variables().size())
                .mapToObj(j -> new Constraint(
                        reorient(program, program.column(j)),
                        program.sign(j) == 0
                                ? Relation.EQUAL
                                : program.sign(j) > 0 ? inequality : inequality.reversed(),
                        program.costs().get(j)))
                .toList();
        String stem = program.variables().stream().anyMatch(name -> name.matches("y\\d+")) ? "u" : "y";
        return new LinearProgram(
                program.sense().opposite(),
                IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList(),
                reorient(program, program.rhs()),
                constraints,
                IntStream.range(0, count)
                        .filter(i -> program.constraints().get(i).relation() == Relation.EQUAL)
                        .boxed()
                        .collect(Collectors.toSet()),
                Set.of(),
                program.constant());
    }

    /** Takes a value for each constraint, and negates those whose {@link #orientation} is -1. It is its own inverse. */
    public static List<Rational> reorient(LinearProgram program, List<Rational> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i).times(orientation(program, i)))
                .toList();
    }
}
