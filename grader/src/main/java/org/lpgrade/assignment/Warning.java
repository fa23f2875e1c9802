package org.lpgrade.assignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Message;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.math.Rational;

/**
 * Something that an assignment may hold, but that its author is unlikely to have meant or should know of.
 *
 * @param facts the values of the wording's placeholders
 */
public record Warning(Kind kind, Map<String, String> facts) {
    public enum Kind {
        UNCONSTRAINED_VARIABLE,
        FORCED_TO_ZERO,
        NO_DUAL_POINT,
        TWIN_PROBLEMS,
        UNEQUAL_VARIANTS,
        FIXED_STORY
    }

    public Message message() {
        return new Message("validate.warning." + Codes.of(kind), facts);
    }

    /** The id of the problem that it is about; empty when it is about the whole assignment. */
    public Optional<String> problem() {
        return Optional.ofNullable(facts.get("problem"));
    }

    public static List<Warning> about(Assignment assignment) {
        List<Warning> warnings = new ArrayList<>();
        Map<List<Object>, String> seen = new HashMap<>();
        for (Problem problem : assignment.problems()) {
            warnings.addAll(aboutVariables(problem));
            if (problem.task() == Task.SOLVE_WITH_DUAL
                    && problem.solve().outcome().status() != Status.OPTIMAL) {
                warnings.add(new Warning(Kind.NO_DUAL_POINT, Map.of("problem", problem.id())));
            }
            Story story = problem.story();
            if (story != null && story.fixesModel() && problem.variant() == null) {
                warnings.add(new Warning(Kind.FIXED_STORY, Map.of("problem", problem.id())));
            }
            String twin = seen.putIfAbsent(
                    List.of(
                            problem.program(),
                            problem.task(),
                            problem.settings().strategy()),
                    problem.id());
            if (twin != null) {
                warnings.add(new Warning(Kind.TWIN_PROBLEMS, Map.of("problem", problem.id(), "twin", twin)));
            }
        }
        List<Rational> totals = assignment.variants().stream()
                .map(variant -> assignment.problemsOf(variant).stream()
                        .map(problem -> problem.settings().points())
                        .reduce(Rational.ZERO, Rational::plus))
                .distinct()
                .toList();
        if (totals.size() > 1) {
            String listed = totals.stream()
                    .map(total -> total.toDecimal(2).toPlainString())
                    .collect(Collectors.joining(", "));
            warnings.add(new Warning(Kind.UNEQUAL_VARIANTS, Map.of("totals", listed)));
        }
        return warnings;
    }

    private static List<Warning> aboutVariables(Problem problem) {
        LinearProgram program = problem.program();
        List<Warning> warnings = new ArrayList<>();
        for (int j = 0; j < program.variables().size(); j++) {
            String variable = program.variables().get(j);
            Map<String, String> facts = Map.of("problem", problem.id(), "variable", variable);
            if (program.column(j).stream().allMatch(Rational::isZero)) {
                warnings.add(new Warning(Kind.UNCONSTRAINED_VARIABLE, facts));
            }
            for (Constraint row : program.constraints()) {
                if (program.sign(j) > 0
                        && Notation.constraint(row, program.variables()).equals(variable + " <= 0")) {
                    warnings.add(new Warning(Kind.FORCED_TO_ZERO, facts));
                }
            }
        }
        return warnings;
    }
}
