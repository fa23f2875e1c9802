package org.lpgrade.assignment.variants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Story;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;

/**
 * What a problem's variants share with it: signs, zeros, relations, unit columns, bounds such as {@code x2 <= b}, and
 * the rough size of each number. Of a story with references, only the numbers that it refers to change, since it may
 * spell the others out. The numbers are one list: the costs, then each row with its right-hand side.
 */
final class Shape {
    private static final int SMALL_COEFFICIENT = 5;
    private static final int SMALL_COST = 9;
    private static final int SMALL_RHS = 15;
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    /** A number that may change, to {@code unit} times a whole number from {@code least} to {@code most}. */
    private record Slot(int index, Rational unit, int least, int most) {
        /** The unit of 3/4 is 1/4, and that of 1200 is 100. */
        static Slot of(int index, Rational original, int small) {
            BigInteger size = original.numerator().abs();
            BigInteger scale = BigInteger.ONE;
            while (size.compareTo(HUNDRED) >= 0) {
                size = size.divide(BigInteger.TEN);
                scale = scale.multiply(BigInteger.TEN);
            }
            Rational unit = Rational.of(scale, original.denominator()).times(original.signum());
            return new Slot(index, unit, Math.max(1, size.intValue() / 2), Math.max(small, 2 * size.intValue()));
        }

        Rational draw(Random random) {
            return unit.times(least + random.nextInt(most - least + 1));
        }
    }

    private final LinearProgram original;
    private final Set<Story.Reference> told;
    private final List<Rational> numbers = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();

    Shape(Problem problem) {
        this.original = problem.program();
        Story story = problem.story();
        this.told = story == null ? Set.of() : story.references();
        int width = original.variables().size();
        for (int j = 0; j < width; j++) {
            add(original.costs().get(j), isUntold(0, j + 1), SMALL_COST);
        }
        for (int i = 0; i < original.constraints().size(); i++) {
            Constraint row = original.constraints().get(i);
            for (int j = 0; j < width; j++) {
                boolean fixed = (isUnit(row.coefficients()) && !row.rhs().isZero())
                        || (isUnit(original.column(j)) && original.constraints().size() > 1);
                add(row.coefficients().get(j), fixed || isUntold(i + 1, j + 1), SMALL_COEFFICIENT);
            }
            add(row.rhs(), isUntold(i + 1, 0), SMALL_RHS);
        }
    }

    private boolean isUntold(int row, int column) {
        return !told.isEmpty() && !told.contains(new Story.Reference(row, column));
    }

    /** How many numbers may change. */
    int freedom() {
        return slots.size();
    }

    List<Rational> originalNumbers() {
        return List.copyOf(numbers);
    }

    /** The same numbers with a few drawn anew; now and then with many, so that a search cannot get stuck. */
    List<Rational> near(List<Rational> current, Random random) {
        List<Rational> next = new ArrayList<>(current);
        for (int left = random.nextInt(8) == 0 ? slots.size() : 1 + random.nextInt(2); left > 0; left--) {
            Slot slot = slots.get(random.nextInt(slots.size()));
            next.set(slot.index(), slot.draw(random));
        }
        return next;
    }

    LinearProgram program(List<Rational> values) {
        int width = original.variables().size();
        List<Constraint> constraints = IntStream.range(0, original.constraints().size())
                .mapToObj(i -> {
                    int start = width + i * (width + 1);
                    return new Constraint(
                            values.subList(start, start + width),
                            original.constraints().get(i).relation(),
                            values.get(start + width));
                })
                .toList();
        return original.withConstraints(constraints)
                .withObjective(original.sense(), values.subList(0, width), original.constant());
    }

    private void add(Rational number, boolean fixed, int small) {
        if (!fixed && !number.isZero()) {
            slots.add(Slot.of(numbers.size(), number, small));
        }
        numbers.add(number);
    }

    private static boolean isUnit(List<Rational> line) {
        return line.stream().filter(number -> !number.isZero()).toList().equals(List.of(Rational.ONE));
    }
}
