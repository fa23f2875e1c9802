package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Task;
import org.lpgrade.model.Rational;
import org.lpgrade.recognition.Attempt;
import org.lpgrade.recognition.Page;
import org.lpgrade.recognition.Recognition;
import org.lpgrade.recognition.Recognizer;
import org.lpgrade.workbook.Deadline;

/** Marks every problem on one student's pages, and finds out which variant they worked on. */
final class WorkMarker {
    /** Of several attempts the best counts; at equal marks, one that needs no review. */
    private static final Comparator<ProblemResult> WORST_FIRST = Comparator.comparing(ProblemResult::score)
            .thenComparing(result -> result.status() != ProblemResult.Status.REVIEW)
            .thenComparingInt(ProblemResult::tableaux);

    private final List<Exercise> exercises;
    private final List<Page> pages;
    private final Recognition recognition;
    private final Map<String, ProblemResult> worked = new HashMap<>();

    WorkMarker(List<Exercise> exercises, List<Page> pages, Deadline deadline) {
        this.exercises = exercises;
        this.pages = pages;
        List<Exercise> solved = exercises.stream()
                .filter(exercise -> exercise.problem().task() != Task.DUAL)
                .toList();
        this.recognition =
                Recognizer.recognize(solved.stream().map(Exercise::target).toList(), pages, deadline);
        for (Exercise exercise : solved) {
            List<Attempt> attempts = recognition.attemptsAt(exercise.target()).stream()
                    .filter(attempt -> !attempt.isBareModel())
                    .toList();
            attempts.stream()
                    .map(attempt -> AttemptMarker.mark(exercise, attempt, attempts.size() > 1, deadline))
                    .max(WORST_FIRST)
                    .ifPresent(best -> worked.put(exercise.problem().id(), best));
        }
        DualTask.mark(exercises.stream().map(Exercise::problem).toList(), pages, deadline)
                .forEach(this::addDual);
    }

    /** A dual written as a grid of coefficients is no stray block of numbers. */
    private void addDual(String id, ProblemResult result) {
        worked.put(id, result);
        for (Excerpt excerpt : result.work().excerpts()) {
            Place place = excerpt.place();
            pages.stream()
                    .filter(page ->
                            page.file().equals(place.file()) && page.sheet().equals(place.sheet()))
                    .forEach(page -> recognition.claims().add(page, place.range()));
        }
    }

    StudentResult result(Submission submission, List<FileResult> files) {
        Integer assigned = submission.variant();
        Integer variant = variantWorkedOn(assigned).orElse(assigned);
        List<Exercise> own = Grader.exercisesOf(exercises, variant);
        Leftovers leftovers = own.stream()
                        .allMatch(exercise ->
                                worked.containsKey(exercise.problem().id()))
                ? null
                : new Leftovers(pages, files, recognition);
        List<ProblemResult> problems = new ArrayList<>();
        for (Exercise exercise : own) {
            ProblemResult result = worked.get(exercise.problem().id());
            result = result != null
                    ? withPictures(result)
                    : Objects.requireNonNull(leftovers).resultOf(exercise, own);
            if (assigned != null
                    && !assigned.equals(variant)
                    && exercise.problem().variant() != null) {
                result = result.doubted(Finding.of(Code.OTHER_VARIANT, Severity.REVIEW)
                        .with("assigned", assigned.toString())
                        .with("solved", String.valueOf(variant)));
            } else if (result.status() == ProblemResult.Status.MISSING) {
                result = withOtherVariants(result, variant);
            }
            problems.add(result);
        }
        return new StudentResult(submission.id(), submission.name(), files, variant, problems);
    }

    /** The variant with work on the most problems; at a tie the one assigned, then the one with more marks. */
    private Optional<Integer> variantWorkedOn(@Nullable Integer assigned) {
        Map<Integer, List<ProblemResult>> byVariant = new TreeMap<>();
        for (Exercise exercise : exercises) {
            Integer variant = exercise.problem().variant();
            ProblemResult result = worked.get(exercise.problem().id());
            if (variant != null && result != null) {
                byVariant.computeIfAbsent(variant, key -> new ArrayList<>()).add(result);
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
        return exercises.stream()
                .map(Exercise::problem)
                .filter(problem -> problem.variant() != null
                        && !problem.variant().equals(variant)
                        && worked.containsKey(problem.id()))
                .findFirst()
                .map(problem -> missing.doubted(Finding.of(Code.OTHER_VARIANT, Severity.REVIEW)
                        .with("assigned", String.valueOf(variant))
                        .with("solved", String.valueOf(problem.variant()))))
                .orElse(missing);
    }

    /** Work that stops early may go on in a picture. */
    private ProblemResult withPictures(ProblemResult result) {
        boolean stops = result.findings().stream().anyMatch(finding -> finding.code() == Code.STOPPED_EARLY);
        return pages.stream()
                .filter(page -> stops && page.hasPictures())
                .findFirst()
                .map(page -> result.doubted(Leftovers.pictures(page)))
                .orElse(result);
    }
}
