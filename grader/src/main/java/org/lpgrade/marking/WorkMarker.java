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
import org.lpgrade.exercise.simplex.read.WorkbookReader;
import org.lpgrade.exercise.simplex.read.WorkbookReading;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.workbook.Deadline;

/** Marks every problem on one student's pages, and finds out which variant they worked on. */
final class WorkMarker {
    private final List<Exercise> exercises;
    private final List<Page> pages;
    private final Deadline deadline;
    private final WorkbookReading reading;
    private final Map<String, BestAttempt> attempts = new HashMap<>();
    private final Map<String, ProblemResult> worked = new HashMap<>();

    WorkMarker(List<Exercise> exercises, List<Page> pages, Deadline deadline) {
        this.exercises = exercises;
        this.pages = pages;
        this.deadline = deadline;
        List<Exercise> solved =
                Lists.filter(exercises, exercise -> exercise.problem().task() != Task.DUAL);
        this.reading = WorkbookReader.read(Lists.map(solved, Exercise::target), pages, deadline);
        for (Exercise exercise : solved) {
            BestAttempt.at(exercise, reading, deadline).ifPresent(best -> {
                attempts.put(exercise.problem().id(), best);
                worked.put(exercise.problem().id(), best.result());
            });
        }
        DualTask.mark(Lists.map(exercises, Exercise::problem), pages, deadline).forEach(this::addDual);
    }

    String explanation() {
        return reading.explanation(
                sought -> Lists.first(exercises, exercise -> exercise.target().equals(sought))
                        .orElseThrow()
                        .problem()
                        .id());
    }

    /** A dual written as a grid of coefficients is no stray block of numbers. */
    private void addDual(String id, ProblemResult result) {
        worked.put(id, result);
        for (Excerpt excerpt : result.work().excerpts()) {
            Place place = excerpt.place();
            pages.stream()
                    .filter(page ->
                            page.file().equals(place.file()) && page.sheet().equals(place.sheet()))
                    .forEach(page -> reading.claims().add(new Spot(page, place.range())));
        }
    }

    StudentResult result(Submission submission, List<FileResult> files) {
        Integer assigned = submission.variant();
        Integer variant = variantWorkedOn(assigned).orElse(assigned);
        List<Exercise> own = Grader.exercisesOf(exercises, variant);
        List<ProblemResult> problems = new ArrayList<>();
        for (Exercise exercise : own) {
            ProblemResult result = resultOf(exercise, own, files);
            if (reading.wasCutShort(exercise.target()) && result.status() != ProblemResult.Status.CORRECT) {
                result = result.doubted(Finding.of(Code.SEARCH_LIMIT, Severity.REVIEW));
            }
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

    private ProblemResult resultOf(Exercise exercise, List<Exercise> own, List<FileResult> files) {
        String id = exercise.problem().id();
        BestAttempt best = attempts.get(id);
        if (best == null) {
            return Objects.requireNonNullElseGet(
                    worked.get(id), () -> new MissingWorkJudge(pages, files, reading).resultOf(exercise, own));
        }
        BestAttempt answered = best.attempt().answer().spot() == null
                ? new DetachedAnswers(own, pages, reading.claims()).given(best, deadline)
                : best;
        return answered.settled(reading, deadline);
    }
}
