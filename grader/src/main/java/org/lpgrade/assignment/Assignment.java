package org.lpgrade.assignment;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A set of problems. A student solves those with no variant and those of one variant. */
public record Assignment(String id, String title, Language language, SelfCheck selfCheck, List<Problem> problems) {
    public Assignment {
        problems = List.copyOf(problems);
    }

    /** In ascending order; empty when every problem is for everyone. */
    public List<Integer> variants() {
        return problems.stream()
                .map(Problem::variant)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    public List<Problem> problemsOf(@Nullable Integer variant) {
        return problems.stream()
                .filter(problem ->
                        problem.variant() == null || problem.variant().equals(variant))
                .toList();
    }

    public Optional<Problem> problem(String problemId) {
        return problems.stream()
                .filter(problem -> problem.id().equals(problemId))
                .findFirst();
    }
}
