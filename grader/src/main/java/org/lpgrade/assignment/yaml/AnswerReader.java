package org.lpgrade.assignment.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.ExpectedAnswer;
import org.lpgrade.assignment.yaml.Node.Mapping;
import org.lpgrade.common.Message;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.math.Rational;

/** Reads a problem's {@code answer}. */
final class AnswerReader {
    static final List<String> KEYS = List.of("status", "objective", "x");

    private AnswerReader() {}

    static ExpectedAnswer read(Fields answer, LinearProgram program) {
        return new ExpectedAnswer(
                answer.choice("status", Status.class).orElse(null),
                answer.number("objective").orElse(null),
                answer.has("x") ? point(answer, program.variables()) : null);
    }

    /** A list in the order of the variables, or a map by name, in which a variable left out is 0. */
    private static @Nullable List<Rational> point(Fields answer, List<String> variables) {
        if (answer.node("x").orElseThrow() instanceof Mapping) {
            Fields values = answer.map("x", variables).orElseThrow();
            return variables.stream()
                    .map(name -> values.number(name).orElse(Rational.ZERO))
                    .toList();
        }
        List<Optional<Rational>> values = answer.lines("x").stream()
                .map(item -> answer.number(item, Message.mistake("value-of-x")))
                .toList();
        if (values.stream().anyMatch(Optional::isEmpty)) {
            return null;
        }
        if (values.size() != variables.size()) {
            answer.mistake(
                    "x", "answer.length", Map.of("variables", String.join(", ", variables), "count", values.size()));
            return null;
        }
        return values.stream().map(Optional::orElseThrow).toList();
    }
}
