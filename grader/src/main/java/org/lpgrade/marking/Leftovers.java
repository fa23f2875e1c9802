package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.assignment.Task;
import org.lpgrade.model.Rational;
import org.lpgrade.recognition.AnswerSearch;
import org.lpgrade.recognition.Page;
import org.lpgrade.recognition.Recognition;
import org.lpgrade.recognition.Spot;
import org.lpgrade.recognition.StatedAnswer;
import org.lpgrade.recognition.Strays;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/**
 * What a student's files hold besides the work that was marked. A problem with no work is {@code missing} only when
 * there is nothing here that could be that work.
 */
final class Leftovers {
    private final List<Page> pages;
    private final List<FileResult> files;
    private final Recognition recognition;
    private final List<StatedAnswer> answers;

    Leftovers(List<Page> pages, List<FileResult> files, Recognition recognition) {
        this.pages = pages;
        this.files = files;
        this.recognition = recognition;
        this.answers = pages.stream()
                .flatMap(page -> AnswerSearch.loose(page, recognition.claims()).stream())
                .toList();
    }

    /** The result of a problem that has no tableaux, among all of the student's problems. */
    ProblemResult resultOf(Exercise exercise, List<Exercise> all) {
        Problem problem = exercise.problem();
        List<Finding> doubts = doubts(exercise);
        boolean solved = problem.task() != Task.DUAL;
        Optional<StatedAnswer> right = answers.stream()
                .filter(answer -> solved && isAnswerTo(exercise, answer))
                .findFirst();
        List<StatedAnswer> unowned = answers.stream()
                .filter(answer -> all.stream().noneMatch(other -> isAnswerTo(other, answer)))
                .toList();
        Optional<StatedAnswer> own = right.or(() ->
                unowned.stream().filter(answer -> solved && all.size() == 1).findFirst());
        if (own.isPresent() && (right.isPresent() || doubts.isEmpty())) {
            Spot spot = Objects.requireNonNull(own.get().spot());
            List<Finding> findings = new ArrayList<>(doubts);
            if (doubts.isEmpty()) {
                findings.add(
                        Finding.of(Code.NO_TABLEAUX, Severity.ERROR).at(Excerpts.place(spot.page(), spot.range())));
                findings.addAll(new AnswerJudge(exercise, own.get(), null).judge(Set.of()));
            }
            Rubric rubric = problem.settings().rubric();
            Rational share =
                    right.isPresent() && doubts.isEmpty() ? rubric.conclusion().over(rubric.total()) : Rational.ZERO;
            return ProblemResult.of(
                    problem,
                    share,
                    0,
                    findings,
                    new ShownWork(List.of(Excerpts.plain(spot.page(), spot.range())), List.of(), List.of()));
        }
        if (doubts.isEmpty() && !unowned.isEmpty()) {
            doubts = List.of(review(
                    Code.UNSURE_ANSWER, Objects.requireNonNull(unowned.get(0).spot())));
        }
        return doubts.isEmpty()
                ? ProblemResult.missing(problem)
                : ProblemResult.of(problem, Rational.ZERO, 0, doubts, ShownWork.NONE);
    }

    private static boolean isAnswerTo(Exercise exercise, StatedAnswer answer) {
        return new AnswerJudge(exercise, answer, null).isTrue();
    }

    private List<Finding> doubts(Exercise exercise) {
        List<Finding> doubts = new ArrayList<>();
        recognition.attemptsAt(exercise.target()).stream()
                .map(model -> model.tableaux().get(0))
                .findFirst()
                .ifPresent(table -> doubts.add(review(Code.MODEL_ONLY, new Spot(table.page(), table.range()))));
        pages.stream()
                .flatMap(page -> Strays.on(page, recognition.claims()).stream())
                .findFirst()
                .ifPresent(stray -> doubts.add(review(Code.UNMATCHED_WORK, stray)));
        pages.stream().filter(Page::hasPictures).findFirst().ifPresent(page -> doubts.add(pictures(page)));
        files.stream()
                .filter(file -> file.trouble() != null)
                .findFirst()
                .ifPresent(file ->
                        doubts.add(Finding.of(Code.UNREAD_FILE, Severity.REVIEW).with("file", file.name())));
        return doubts;
    }

    static Finding pictures(Page page) {
        return review(Code.PICTURES, new Spot(page, Range.of(new Address(0, 0))));
    }

    private static Finding review(Code code, Spot spot) {
        return Finding.of(code, Severity.REVIEW).at(Excerpts.place(spot.page(), spot.range()));
    }
}
