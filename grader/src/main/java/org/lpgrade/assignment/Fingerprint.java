package org.lpgrade.assignment;

import java.util.ArrayList;
import java.util.List;
import org.lpgrade.model.Constraint;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Rational;

/**
 * A problem's numbers without their order and signs. Work is matched to a problem up to just these, so only a
 * difference here keeps two variants apart.
 */
record Fingerprint(List<Rational> costs, List<Row> rows) {
    /** The sizes of a constraint's numbers; the coefficients are sorted. */
    record Row(List<Rational> coefficients, Rational rhs) {
        int distance(Row other) {
            return isMultipleOf(other)
                    ? 0
                    : unshared(coefficients, other.coefficients) + (rhs.equals(other.rhs) ? 0 : 1);
        }

        /** A student may divide a constraint through by a common factor. */
        private boolean isMultipleOf(Row other) {
            int last = coefficients.size() - 1;
            Rational mine = coefficients.get(last);
            Rational theirs = other.coefficients.get(last);
            boolean multiple = rhs.times(theirs).equals(other.rhs.times(mine));
            for (int j = 0; multiple && j < last; j++) {
                multiple = coefficients
                        .get(j)
                        .times(theirs)
                        .equals(other.coefficients.get(j).times(mine));
            }
            return multiple;
        }
    }

    static Fingerprint of(LinearProgram program) {
        List<Row> rows = new ArrayList<>();
        for (Constraint constraint : program.constraints()) {
            rows.add(new Row(sizes(constraint.coefficients()), constraint.rhs().abs()));
        }
        return new Fingerprint(sizes(program.costs()), rows);
    }

    /** Whether at least this many numbers differ, however rows and columns are arranged. */
    boolean differsFrom(Fingerprint other, int numbers) {
        if (costs.size() != other.costs.size() || rows.size() != other.rows.size()) {
            return true;
        }
        int distance = unshared(costs, other.costs);
        for (int i = 0; i < rows.size() && distance < numbers; i++) {
            distance +=
                    other.rows.stream().mapToInt(rows.get(i)::distance).min().orElseThrow();
        }
        return distance >= numbers;
    }

    private static List<Rational> sizes(List<Rational> numbers) {
        return numbers.stream().map(Rational::abs).sorted().toList();
    }

    private static int unshared(List<Rational> mine, List<Rational> theirs) {
        List<Rational> left = new ArrayList<>(mine);
        theirs.forEach(left::remove);
        return left.size();
    }
}
