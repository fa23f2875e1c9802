package org.lpgrade.exercise.writtendual.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.TypedStatement.Comparison;
import org.lpgrade.assignment.syntax.TypedStatement.Free;
import org.lpgrade.assignment.syntax.TypedStatement.Objective;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Relation;
import org.lpgrade.math.Rational;

/**
 * One line of a linear program that a student wrote out.
 *
 * @param cells in a grid, where each variable's coefficient, the {@link #RELATION} and the {@link #RHS} stand
 */
public record DualLine(Range range, String text, List<TypedStatement> statements, Map<String, Address> cells) {
    /** The key of a constraint's relation, or of the objective's max or min. */
    public static final String RELATION = "(relation)";

    public static final String RHS = "(rhs)";

    DualLine(Range range, String text, List<TypedStatement> statements) {
        this(range, text, statements, Map.of());
    }

    public static Stream<String> variablesOf(TypedStatement statement) {
        if (statement instanceof Objective objective) {
            return objective.function().terms().keySet().stream();
        }
        return statement instanceof Comparison row
                ? row.left().terms().keySet().stream()
                : Stream.of(((Free) statement).variable());
    }

    public boolean isObjective() {
        return statements.get(0) instanceof Objective;
    }

    /** Whether the statement is {@code y1 >= 0}, {@code y1 <= 0} or {@code y1 free}. */
    public static boolean isAboutSign(TypedStatement statement) {
        return statement instanceof Free
                || (statement instanceof Comparison row && row.signedVariable().isPresent());
    }

    /** Whether the statement is like {@code y1 = 2}: more often an answer than a constraint. */
    public static boolean isValue(TypedStatement statement) {
        return statement instanceof Comparison row
                && row.relation() == Relation.EQUAL
                && row.left().terms().size() == 1;
    }

    /** The coefficients and right-hand sides, apart from those of sign conditions. */
    public Stream<Rational> numbers() {
        return statements.stream()
                .filter(statement -> !isAboutSign(statement))
                .flatMap(statement -> statement instanceof Comparison row
                        ? Stream.concat(row.left().terms().values().stream(), Stream.of(row.rhs()))
                        : ((Objective) statement).function().terms().values().stream());
    }

    public Stream<String> variables() {
        return statements.stream().flatMap(DualLine::variablesOf);
    }
}
