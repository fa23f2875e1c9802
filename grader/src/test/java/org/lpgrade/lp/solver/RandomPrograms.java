package org.lpgrade.lp.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;

/** Small random problems of every kind: degenerate, redundant, free, unbounded and infeasible ones included. */
public final class RandomPrograms {
    private RandomPrograms() {}

    public static LinearProgram any(Random random) {
        int width = 2 + random.nextInt(3);
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            Relation relation = random.nextBoolean() ? Relation.AT_MOST : Relation.values()[random.nextInt(3)];
            constraints.add(
                    new Constraint(numbers(random, width, -2, 5), relation, Rational.of(random.nextInt(-2, 12))));
        }
        if (random.nextInt(10) == 0) {
            constraints.add(constraints.get(0).negated());
        }
        return program(
                random, numbers(random, width, -3, 6), constraints, random.nextInt(5) == 0 ? Set.of(0) : Set.of());
    }

    /** A problem such as an instructor would set: positive right-hand sides, and no column with only one entry. */
    public static LinearProgram homework(Random random) {
        return Stream.generate(() -> candidate(random))
                .filter(program -> IntStream.range(0, program.variables().size())
                        .allMatch(j -> program.column(j).stream()
                                        .filter(a -> !a.isZero())
                                        .count()
                                > 1))
                .findFirst()
                .orElseThrow();
    }

    /** From one to five constraints, sparse columns, zero right-hand sides, and now and then costs as small as 0.002. */
    public static LinearProgram awkward(Random random) {
        int width = 2 + random.nextInt(3);
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 1 + random.nextInt(5); i > 0; i--) {
            List<Rational> row = Stream.generate(() -> numbers(random, width, -1, 8))
                    .filter(some -> !some.stream().allMatch(Rational::isZero))
                    .findFirst()
                    .orElseThrow();
            Relation relation = random.nextInt(3) > 0 ? Relation.AT_MOST : Relation.values()[random.nextInt(3)];
            constraints.add(
                    new Constraint(row, relation, Rational.of(random.nextInt(12) == 0 ? 0 : random.nextInt(2, 60))));
        }
        Rational unit = Rational.of(1, random.nextInt(12) == 0 ? 1000 : 1);
        return program(
                random,
                numbers(random, width, 1, 10).stream().map(unit::times).toList(),
                constraints,
                random.nextInt(12) == 0 ? Set.of(0) : Set.of());
    }

    /** The same problem with a constant added, and with some non-negative variables replaced by their opposites. */
    public static LinearProgram disguised(LinearProgram program, Random random) {
        Set<Integer> flipped = IntStream.range(0, program.variables().size())
                .filter(j -> program.sign(j) > 0 && random.nextBoolean())
                .boxed()
                .collect(Collectors.toSet());
        UnaryOperator<List<Rational>> flip = row -> IntStream.range(0, row.size())
                .mapToObj(j -> row.get(j).times(flipped.contains(j) ? -1 : 1))
                .toList();
        return new LinearProgram(
                program.sense(),
                program.variables(),
                flip.apply(program.costs()),
                program.constraints().stream()
                        .map(row -> new Constraint(flip.apply(row.coefficients()), row.relation(), row.rhs()))
                        .toList(),
                program.free(),
                flipped,
                Rational.of(random.nextInt(-50, 50)));
    }

    private static LinearProgram candidate(Random random) {
        int width = 2 + random.nextInt(3);
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            Relation relation = random.nextInt(3) > 0 ? Relation.AT_MOST : Relation.values()[random.nextInt(3)];
            constraints.add(
                    new Constraint(numbers(random, width, -1, 7), relation, Rational.of(random.nextInt(4, 30))));
        }
        return program(
                random, numbers(random, width, 1, 10), constraints, random.nextInt(8) == 0 ? Set.of(0) : Set.of());
    }

    private static LinearProgram program(
            Random random, List<Rational> costs, List<Constraint> constraints, Set<Integer> free) {
        List<String> names =
                IntStream.rangeClosed(1, costs.size()).mapToObj(j -> "x" + j).toList();
        return new LinearProgram(
                random.nextInt(3) > 0 ? Sense.MAXIMIZE : Sense.MINIMIZE, names, costs, constraints, free);
    }

    private static List<Rational> numbers(Random random, int count, int from, int to) {
        return random.ints(count, from, to).mapToObj(Rational::of).toList();
    }
}
