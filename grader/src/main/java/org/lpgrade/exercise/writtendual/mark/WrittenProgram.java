package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.TypedStatement.Comparison;
import org.lpgrade.assignment.syntax.TypedStatement.Objective;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.exercise.writtendual.read.DualBlock;
import org.lpgrade.exercise.writtendual.read.DualLine;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;

/**
 * A written program as vectors over a given number of the student's variables.
 *
 * @param rows constraints and sign conditions alike, since a dual constraint may itself read {@code y1 >= 0}
 * @param foreign the lines with a variable too many, which cannot be compared
 */
record WrittenProgram(
        List<String> variables, @Nullable Goal goal, List<Row> rows, List<Freed> freed, List<DualLine> foreign) {
    /** The objective. */
    record Goal(DualLine line, @Nullable Sense sense, List<Rational> costs, Rational constant) {}

    /** A comparison; a line may hold several. */
    record Row(DualLine line, Constraint constraint) {}

    /** A variable that is said to be free. */
    record Freed(DualLine line, int variable) {}

    static WrittenProgram of(DualBlock block, int count) {
        List<String> variables = variables(block, count);
        Set<String> named = block.lines().stream()
                .flatMap(line -> line.statements().stream())
                .filter(DualLine::isAboutSign)
                .flatMap(DualLine::variablesOf)
                .collect(Collectors.toSet());
        Goal goal = null;
        List<Row> rows = new ArrayList<>();
        List<Freed> freed = new ArrayList<>();
        List<DualLine> foreign = new ArrayList<>();
        for (DualLine line : block.lines()) {
            for (TypedStatement statement : line.statements()) {
                if (DualLine.isAboutSign(statement)) {
                    String name = DualLine.variablesOf(statement).findFirst().orElseThrow();
                    // What is said of one variable overrides what is said of all.
                    VariableNames.meantBy(name, variables).stream()
                            .filter(meant -> meant.equals(name) || !named.contains(meant))
                            .map(variables::indexOf)
                            .forEach(v -> {
                                if (statement instanceof Comparison sign) {
                                    rows.add(new Row(line, signCondition(v, count, sign.relation())));
                                } else {
                                    freed.add(new Freed(line, v));
                                }
                            });
                } else if (!DualLine.variablesOf(statement).allMatch(variables::contains)) {
                    foreign.add(line);
                } else if (statement instanceof Objective objective) {
                    goal = new Goal(
                            line,
                            objective.sense(),
                            objective.function().coefficients(variables),
                            objective.function().constant());
                } else if (statement instanceof Comparison row) {
                    rows.add(new Row(
                            line, new Constraint(row.left().coefficients(variables), row.relation(), row.rhs())));
                }
            }
        }
        return new WrittenProgram(variables, goal, rows, freed, foreign);
    }

    static Constraint signCondition(int variable, int count, Relation relation) {
        return new Constraint(
                IntStream.range(0, count)
                        .mapToObj(v -> v == variable ? Rational.ONE : Rational.ZERO)
                        .toList(),
                relation,
                Rational.ZERO);
    }

    /** The most used names, in order; made up where the student has too few. */
    private static List<String> variables(DualBlock block, int count) {
        Map<String, Integer> uses = new HashMap<>();
        List<TypedStatement> statements = block.lines().stream()
                .flatMap(line -> line.statements().stream())
                .toList();
        statements.stream()
                .filter(statement -> !DualLine.isAboutSign(statement))
                .flatMap(DualLine::variablesOf)
                .forEach(name -> uses.merge(name, 1, Integer::sum));
        statements.stream()
                .flatMap(DualLine::variablesOf)
                .filter(name -> VariableNames.meantBy(name, uses.keySet()).isEmpty())
                .toList()
                .forEach(name -> uses.put(name, 0));
        List<String> names = uses.keySet().stream()
                .sorted(Comparator.comparing((String name) -> -uses.getOrDefault(name, 0))
                        .thenComparing(VariableNames.ORDER))
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
        String stem = VariableNames.stem(names.get(0));
        for (int number = 1; names.size() < count; number++) {
            if (!names.contains(stem + number)) {
                names.add(stem + number);
            }
        }
        return names.stream().sorted(VariableNames.ORDER).toList();
    }
}
