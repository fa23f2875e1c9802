package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.assignment.Task;
import org.lpgrade.exercise.simplex.read.WorkbookReading;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Rational;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.answer.AnswerSearch;
import org.lpgrade.sheet.answer.StatedAnswer;
import org.lpgrade.sheet.table.Strays;
import org.lpgrade.workbook.Range;

/**
 * What a student's files hold besides the work that was marked. A problem with no work is {@code missing} only when
 * there is nothing here that could be that work.
 */
final class MissingWorkJudge {
    private final List<Page> pages;
    private final List<FileResult> files;
    private final WorkbookReading reading;
    private final List<StatedAnswer> answers;

    MissingWorkJudge(List<Page> pages, List<FileResult> files, WorkbookReading reading) {
        this.pages = pages;
        this.files = files;
        this.reading = reading;
        this.answers = pages.stream()
                .flatMap(page -> AnswerSearch.loose(page, reading.claims()).stream())
                .toList();
    }

    /** The result of a problem that has no tableaux, among all of the student's problems. */
    ProblemResult resultOf(Exercise exercise, List<Exercise> all) {
        Problem problem = exercise.problem();
        List<Finding> doubts = doubts(exercise, all);
        boolean solved = problem.task() != Task.DUAL;
        Optional<StatedAnswer> right = answers.stream()
                .filter(answer -> solved && DetachedAnswers.isTrue(exercise, answer))
                .findFirst();
        List<StatedAnswer> unowned = answers.stream()
                .filter(answer -> all.stream().noneMatch(other -> DetachedAnswers.isTrue(other, answer)))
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
            doubts = List.of(BestAttempt.review(
                    Code.UNSURE_ANSWER, Objects.requireNonNull(unowned.get(0).spot())));
        }
        return doubts.isEmpty()
                ? ProblemResult.missing(problem)
                : ProblemResult.of(problem, Rational.ZERO, 0, doubts, ShownWork.NONE);
    }

    private List<Finding> doubts(Exercise exercise, List<Exercise> all) {
        // A statement and its standard form may each be typed out.
        int equations = 2
                * all.stream()
                        .mapToInt(
                                other -> other.problem().program().constraints().size())
                        .sum();
        LinearProgram program = exercise.problem().program();
        int fewest = Math.max(
                4, (program.constraints().size() + 1) * (program.variables().size() + 1) - 2);
        List<Finding> doubts = new ArrayList<>();
        reading.attemptsAt(exercise.target()).stream()
                .filter(Attempt::isBareModel)
                .map(model -> model.tableaux().get(0))
                .findFirst()
                .ifPresent(table ->
                        doubts.add(BestAttempt.review(Code.MODEL_ONLY, new Spot(table.page(), table.range()))));
        Stream.concat(
                        reading.unsetWork().stream(),
                        pages.stream()
                                .flatMap(page -> Stream.concat(
                                        Strays.numbers(page, reading.claims(), fewest).stream(),
                                        Strays.typedWork(page, 0, equations, reading.claims()).stream())))
                .findFirst()
                .ifPresent(stray -> doubts.add(BestAttempt.review(Code.UNMATCHED_WORK, stray)));
        pages.stream()
                .flatMap(page ->
                        page.pictures().stream().map(picture -> new Spot(page, Range.of(picture.cornerOrFirstCell()))))
                .findFirst()
                .ifPresent(picture -> doubts.add(BestAttempt.review(Code.PICTURES, picture)));
        files.stream()
                .filter(file -> file.trouble() != null)
                .findFirst()
                .ifPresent(file ->
                        doubts.add(Finding.of(Code.UNREAD_FILE, Severity.REVIEW).with("file", file.name())));
        return doubts;
    }
}
