package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Sense;

/** How a problem that a student solved differs from one that was set, number by number. */
final class ProgramDifferences {
    /** @param name such as b₂, in the set problem's own numbering */
    record Difference(String name, String solved, String set) {}

    private ProgramDifferences() {}

    /** Empty for problems of different sizes. Max F passes for min −F, and a constraint may be moved or negated. */
    static Optional<List<Difference>> between(LinearProgram solved, LinearProgram set) {
        if (solved.variables().size() != set.variables().size()
                || solved.constraints().size() != set.constraints().size()) {
            return Optional.empty();
        }
        List<Difference> differences = new ArrayList<>(
                fewest(Lists.map(List.of(solved, solved.negated()), program -> ofObjective(program, set))));
        List<Constraint> left = new ArrayList<>(solved.constraints());
        for (int i = 0; i < set.constraints().size(); i++) {
            int row = i;
            Function<Constraint, List<Difference>> compared = written -> fewest(Lists.map(
                    List.of(written, written.negated()),
                    way -> ofRow(way, set.constraints().get(row), row)));
            Constraint nearest = Collections.min(
                    left,
                    Comparator.comparingInt(written -> compared.apply(written).size()));
            left.remove(nearest);
            differences.addAll(compared.apply(nearest));
        }
        return Optional.of(differences);
    }

    private static List<Difference> ofObjective(LinearProgram solved, LinearProgram set) {
        List<Difference> differences = new ArrayList<>();
        add(differences, "F", goal(solved), goal(set));
        for (int j = 0; j < set.costs().size(); j++) {
            add(differences, "c" + index(j), solved.costs().get(j), set.costs().get(j));
        }
        return differences;
    }

    private static List<Difference> ofRow(Constraint solved, Constraint set, int row) {
        List<Difference> differences = new ArrayList<>();
        for (int j = 0; j < set.coefficients().size(); j++) {
            add(
                    differences,
                    "a" + index(row) + index(j),
                    solved.coefficients().get(j),
                    set.coefficients().get(j));
        }
        add(differences, "(" + (row + 1) + ")", sign(solved), sign(set));
        add(differences, "b" + index(row), solved.rhs(), set.rhs());
        return differences;
    }

    private static void add(List<Difference> differences, String name, Object solved, Object set) {
        if (!solved.equals(set)) {
            differences.add(new Difference(name, solved.toString(), set.toString()));
        }
    }

    private static List<Difference> fewest(List<List<Difference>> ways) {
        return Collections.min(ways, Comparator.comparingInt(List::size));
    }

    private static String goal(LinearProgram program) {
        return program.sense() == Sense.MAXIMIZE ? "max" : "min";
    }

    private static String sign(Constraint row) {
        return switch (row.relation()) {
            case AT_MOST -> "≤";
            case AT_LEAST -> "≥";
            case EQUAL -> "=";
        };
    }

    /** The subscript for an index: 0 gives ₁. */
    private static String index(int index) {
        return String.valueOf(index + 1)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(Collectors.joining());
    }
}
