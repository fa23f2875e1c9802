package org.lpgrade.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.math.Rational;

/** Marks every problem on one student's pages, and finds out which variant they worked on. */
final class WorkMarker {
    private final List<Problem> problems;
    private final Map<TaskKind, TaskKind.FoundWork> found = new LinkedHashMap<>();

    WorkMarker(List<Problem> problems, Map<TaskKind, TaskKind.Marker> markers, StudentSheets sheets) {
        this.problems = problems;
        markers.forEach((kind, marker) -> found.put(kind, marker.find(sheets)));
    }

    String explanation() {
        return found.values().stream().map(TaskKind.FoundWork::explanation).collect(Collectors.joining());
    }

    StudentResult result(Submission submission, List<FileResult> files) {
        Integer assigned = submission.variant();
        Integer variant = variantWorkedOn(assigned).orElse(assigned);
        List<Problem> own = Grader.listedFor(problems, variant);
        List<ProblemResult> results = new ArrayList<>();
        for (Problem problem : own) {
            ProblemResult result = workOn(problem).settle(problem, own);
            if (assigned != null && !assigned.equals(variant) && problem.variant() != null) {
                result = result.doubted(otherVariant(assigned, variant));
            } else if (result.status() == ProblemResult.Status.MISSING) {
                result = withOtherVariants(result, variant);
            }
            results.add(result);
        }
        return new StudentResult(submission.id(), submission.name(), files, variant, results);
    }

    private TaskKind.FoundWork workOn(Problem problem) {
        return Objects.requireNonNull(found.get(TaskKinds.of(problem)));
    }

    /** The variant with work on the most problems; at a tie the one assigned, then the one with more marks. */
    private Optional<Integer> variantWorkedOn(@Nullable Integer assigned) {
        Map<Integer, List<ProblemResult>> byVariant = new TreeMap<>();
        for (Problem problem : problems) {
            Integer variant = problem.variant();
            if (variant != null) {
                workOn(problem)
                        .draft(problem)
                        .ifPresent(result -> byVariant
                                .computeIfAbsent(variant, key -> new ArrayList<>())
                                .add(result));
            }
        }
        return byVariant.entrySet().stream()
                .max(Comparator.<Map.Entry<Integer, List<ProblemResult>>>comparingInt(
                                entry -> entry.getValue().size())
                        .thenComparing(entry -> entry.getKey().equals(assigned))
                        .thenComparing(entry -> entry.getValue().stream()
                                .map(ProblemResult::score)
                                .reduce(Rational.ZERO, Rational::plus)))
                .map(Map.Entry::getKey);
    }

    /** A problem that seems to be missing may have been taken from another variant. */
    private ProblemResult withOtherVariants(ProblemResult missing, @Nullable Integer variant) {
        return Lists.first(
                        problems,
                        problem -> problem.variant() != null
                                && !problem.variant().equals(variant)
                                && workOn(problem).draft(problem).isPresent())
                .map(problem -> missing.doubted(otherVariant(variant, problem.variant())))
                .orElse(missing);
    }

    private static Finding otherVariant(@Nullable Integer assigned, @Nullable Integer solved) {
        return Finding.of(Code.OTHER_VARIANT, Severity.REVIEW)
                .with("assigned", String.valueOf(assigned))
                .with("solved", String.valueOf(solved));
    }
}
