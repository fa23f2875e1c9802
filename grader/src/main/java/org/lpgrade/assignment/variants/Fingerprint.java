package org.lpgrade.assignment.variants;

import java.util.List;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;

/**
 * A problem's numbers without their order and signs. Work is matched to a problem up to just these, so only a
 * difference here keeps two variants apart. Numbers are compared by hash, for speed: a collision can only make two
 * problems seem nearer than they are.
 */
final class Fingerprint {
    private final int[] costs;
    private final List<Row> rows;

    Fingerprint(LinearProgram program) {
        costs = sizes(program.costs());
        rows = program.constraints().stream().map(Row::new).toList();
    }

    /** How many numbers differ at least, however rows and columns are arranged. Counting stops at the limit. */
    int distance(Fingerprint other, int limit) {
        if (costs.length != other.costs.length || rows.size() != other.rows.size()) {
            return limit;
        }
        int distance = unshared(costs, other.costs);
        for (int i = 0; i < rows.size() && distance < limit; i++) {
            int nearest = limit;
            for (Row row : other.rows) {
                nearest = Math.min(nearest, rows.get(i).distance(row));
            }
            distance += nearest;
        }
        return Math.min(distance, limit);
    }

    private static int[] sizes(List<Rational> numbers) {
        return numbers.stream()
                .mapToInt(number -> number.abs().hashCode())
                .sorted()
                .toArray();
    }

    private static int unshared(int[] mine, int[] theirs) {
        int unshared = 0;
        int next = 0;
        for (int size : mine) {
            while (next < theirs.length && theirs[next] < size) {
                next++;
            }
            if (next < theirs.length && theirs[next] == size) {
                next++;
            } else {
                unshared++;
            }
        }
        return unshared;
    }

    private static final class Row {
        private final int[] coefficients;
        private final int rhs;
        /** The same for all multiples of the row, since a student may divide it through by a common factor. */
        private final int proportions;

        Row(Constraint row) {
            coefficients = sizes(row.coefficients());
            rhs = row.rhs().abs().hashCode();
            List<Rational> sorted =
                    row.coefficients().stream().map(Rational::abs).sorted().toList();
            Rational largest = sorted.get(sorted.size() - 1);
            Rational unit = largest.isZero() ? Rational.ONE : largest;
            proportions =
                    961 * sorted.stream().map(size -> size.over(unit)).toList().hashCode()
                            + row.rhs().abs().over(unit).hashCode();
        }

        int distance(Row other) {
            return proportions == other.proportions
                    ? 0
                    : unshared(coefficients, other.coefficients) + (rhs == other.rhs ? 0 : 1);
        }
    }
}
