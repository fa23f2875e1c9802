package org.lpgrade.assignment.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.ExpectedAnswer;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Story;
import org.lpgrade.assignment.Task;
import org.lpgrade.common.Codes;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.math.Rational;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes an assignment as an instructor would type it, so that {@link AssignmentReader} reads the same one back. */
public final class AssignmentWriter {
    private final StringBuilder yaml = new StringBuilder();

    private AssignmentWriter() {}

    public static String write(Assignment assignment) {
        return new AssignmentWriter().assignment(assignment);
    }

    private String assignment(Assignment assignment) {
        line("format: " + AssignmentReader.FORMAT);
        text("id", assignment.id());
        text("title", assignment.title());
        line("language: " + Codes.of(assignment.language()));
        line("self_check: " + Codes.of(assignment.selfCheck()));
        Map<String, String> defaults = keys(assignment.problems().get(0).settings());
        line("defaults:");
        defaults.forEach((key, value) -> line("  " + key + ": " + value));
        yaml.append("problems:");
        assignment.problems().forEach(problem -> problem(problem, defaults));
        return yaml.toString();
    }

    private void problem(Problem problem, Map<String, String> defaults) {
        line("");
        text("  - id", problem.id());
        if (problem.variant() != null) {
            line("    variant: " + problem.variant());
        }
        if (problem.task() != Task.SOLVE) {
            line("    task: " + Codes.of(problem.task()));
        }
        text("    source", problem.source());
        Story story = problem.story();
        if (story != null) {
            text("    text", story.text());
        }
        if (problem.hidesModel()) {
            line("    show_model: false");
        }
        program(problem.program());
        keys(problem.settings()).forEach((key, value) -> {
            if (!value.equals(defaults.get(key))) {
                line("    " + key + ": " + value);
            }
        });
        if (problem.answer() != null) {
            answer(problem.answer());
        }
        text("    note", problem.note());
    }

    private void program(LinearProgram program) {
        List<String> variables = program.variables();
        // A variable exists by being named, so one that is 0 everywhere is named in the objective.
        String unused = IntStream.range(0, variables.size())
                .filter(j -> program.costs().get(j).isZero() && isZero(program.column(j)))
                .mapToObj(j -> " + 0 " + variables.get(j))
                .collect(Collectors.joining());
        line("    " + Codes.of(program.sense()) + ": " + sum(program.costs(), variables) + unused
                + Notation.addend(program.constant()));
        line("    subject_to:");
        for (Constraint row : program.constraints()) {
            line("      - " + sum(row.coefficients(), variables) + " "
                    + row.relation().symbol() + " " + row.rhs());
        }
        variables("free", program.free(), variables);
        variables("nonpositive", program.nonPositive(), variables);
    }

    private void variables(String key, Set<Integer> indices, List<String> names) {
        if (!indices.isEmpty()) {
            line("    " + key + ": " + indices.stream().map(names::get).toList());
        }
    }

    private void answer(ExpectedAnswer answer) {
        List<String> parts = new ArrayList<>();
        if (answer.status() != null) {
            parts.add("status: " + Codes.of(answer.status()));
        }
        if (answer.objective() != null) {
            parts.add("objective: " + answer.objective());
        }
        if (answer.x() != null) {
            parts.add("x: " + answer.x());
        }
        line("    answer: {" + String.join(", ", parts) + "}");
    }

    private static Map<String, String> keys(Settings settings) {
        Rubric rubric = settings.rubric();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("points", settings.points().toDecimal(2).toPlainString());
        keys.put("method", Codes.of(settings.strategy().method()));
        keys.put("pivot", Codes.of(settings.strategy().rule()));
        keys.put("accept", Codes.of(settings.accept()));
        keys.put("artificials", Codes.of(settings.strategy().artificials()));
        keys.put(
                "decimals",
                settings.decimals().isEmpty()
                        ? "exact"
                        : String.valueOf(settings.decimals().getAsInt()));
        keys.put("layout", Codes.of(settings.layout()));
        keys.put(
                "rubric",
                "{setup: %s, pivots: %s, arithmetic: %s, conclusion: %s}"
                        .formatted(rubric.setup(), rubric.pivots(), rubric.arithmetic(), rubric.conclusion()));
        return keys;
    }

    private static String sum(List<Rational> coefficients, List<String> variables) {
        return isZero(coefficients) ? "0 " + variables.get(0) : Notation.expression(coefficients, variables);
    }

    private static boolean isZero(List<Rational> numbers) {
        return numbers.stream().allMatch(Rational::isZero);
    }

    /** Anything but plain words goes in double quotes, where YAML's escapes are JSON's. */
    private void text(String key, @Nullable String value) {
        if (value == null) {
            return;
        }
        if (value.matches("(?i)(?!null$)\\p{L}[\\p{L}\\d .,-]*(?<! )")) {
            line(key + ": " + value);
        } else {
            yaml.append(key).append(": \"");
            JsonStringEncoder.getInstance().quoteAsString(value, yaml);
            line("\"");
        }
    }

    private void line(String text) {
        yaml.append(text).append('\n');
    }
}
