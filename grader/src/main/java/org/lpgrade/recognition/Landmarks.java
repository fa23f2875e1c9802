package org.lpgrade.recognition;

import java.util.List;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;

/**
 * The numbers that a line must have to be a constraint times a factor: its distinct ones, but for zero and those that
 * a student might round.
 *
 * @param signature a bit for each number, as in {@link #bit}
 */
record Landmarks(int constraint, Rational factor, List<Rational> numbers, long signature) {
    static Landmarks of(int constraint, List<Rational> row) {
        return of(constraint, Rational.ONE, Lists.distinct(Lists.filter(row, a -> !a.isZero() && a.places() >= 0)));
    }

    private static Landmarks of(int constraint, Rational factor, List<Rational> numbers) {
        long signature = 0;
        for (Rational number : numbers) {
            signature |= bit(number);
        }
        return new Landmarks(constraint, factor, numbers, signature);
    }

    /** One of 64 bits. A line whose own numbers do not set it lacks this number, which settles most lines at a glance. */
    static long bit(Rational number) {
        return 1L << Math.floorMod(number.hashCode(), 61);
    }

    Landmarks times(Rational other) {
        return of(constraint, factor.times(other), Lists.map(numbers, number -> number.times(other)));
    }

    /** How many of a tableau's slips may fall on these numbers. A row that was multiplied through has to be right. */
    int mayMiss(int slips) {
        return factor.equals(Rational.ONE) || factor.equals(Rational.MINUS_ONE)
                ? Math.min(slips, Math.max(1, numbers.size() / 2))
                : 0;
    }

    /** How many of the numbers the line lacks. Past {@code allowed}, it may count short. */
    int missingFrom(Line line, int allowed) {
        int certainly = Long.bitCount(signature & ~line.signature());
        if (certainly > allowed) {
            return certainly;
        }
        int missing = 0;
        for (int k = 0; k < numbers.size(); k++) {
            missing += line.numbers().contains(numbers.get(k)) ? 0 : 1;
        }
        return missing;
    }
}
