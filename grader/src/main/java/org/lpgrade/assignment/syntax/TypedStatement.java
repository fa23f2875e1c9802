package org.lpgrade.assignment.syntax;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;

/** One thing that a typed line of a problem says. */
public sealed interface TypedStatement {
    /**
     * The function to optimise.
     *
     * @param sense null when the line says neither max nor min
     */
    record Objective(@Nullable Sense sense, Linear function) implements TypedStatement {}

    /**
     * A constraint or a sign condition.
     *
     * @param left every variable, and no constant
     */
    record Comparison(Linear left, Relation relation, Rational rhs) implements TypedStatement {
        /** The variable, when this is {@code x >= 0} or {@code x <= 0}. */
        public Optional<String> signedVariable() {
            return relation != Relation.EQUAL && rhs.isZero() && left.terms().size() == 1
                    ? left.terms().entrySet().stream()
                            .filter(term -> term.getValue().equals(Rational.ONE))
                            .map(Map.Entry::getKey)
                            .findFirst()
                    : Optional.empty();
        }
    }

    /** The variable may have either sign. */
    record Free(String variable) implements TypedStatement {}
}
