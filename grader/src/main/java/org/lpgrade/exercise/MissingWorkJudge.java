package org.lpgrade.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Range;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.answer.AnswerSearch;
import org.lpgrade.sheet.answer.StatedAnswer;
import org.lpgrade.sheet.table.Strays;

/** A problem with no work is {@code missing} only when nothing in the student's files could be that work. */
public record MissingWorkJudge(StudentSheets sheets, Problem problem, List<Problem> own) {
    /**
     * A review finding for each kind of thing that could be the work: stray numbers, a picture, an unread file.
     *
     * @param unmatched work that was read, but is on no assigned problem
     */
    public List<Finding> doubts(List<Spot> unmatched) {
        // Each constraint may be typed twice without being work: in the statement, and in the standard form.
        int equations = 2
                * own.stream()
                        .mapToInt(other -> other.program().constraints().size())
                        .sum();
        LinearProgram program = problem.program();
        int fewest = Math.max(
                4, (program.constraints().size() + 1) * (program.variables().size() + 1) - 2);
        List<Finding> doubts = new ArrayList<>();
        Stream<Spot> strays = sheets.pages().stream()
                .flatMap(page -> Stream.concat(
                        Strays.numbers(page, sheets.claims(), fewest).stream(),
                        Strays.typedWork(page, 0, equations, sheets.claims()).stream()));
        Stream.concat(unmatched.stream(), strays)
                .findFirst()
                .ifPresent(stray -> doubts.add(Finding.review(Code.UNMATCHED_WORK, stray)));
        sheets.pages().stream()
                .flatMap(page ->
                        page.pictures().stream().map(picture -> new Spot(page, Range.of(picture.cornerOrFirstCell()))))
                .findFirst()
                .ifPresent(picture -> doubts.add(Finding.review(Code.PICTURES, picture)));
        sheets.unreadFiles().stream()
                .findFirst()
                .ifPresent(file ->
                        doubts.add(Finding.of(Code.UNREAD_FILE, Severity.REVIEW).with("file", file)));
        return doubts;
    }

    /** The answers that start with the word "Answer" and belong to no work that was found. */
    public List<StatedAnswer> looseAnswers() {
        return Lists.flatMap(sheets.pages(), page -> AnswerSearch.loose(page, sheets.claims()));
    }

    /** Review if there is a doubt or, failing that, an answer that fits no problem; otherwise missing. */
    public ProblemResult result(List<Finding> doubts, List<StatedAnswer> unowned) {
        List<Finding> all = doubts.isEmpty() && !unowned.isEmpty()
                ? List.of(Finding.review(
                        Code.UNSURE_ANSWER,
                        Objects.requireNonNull(unowned.get(0).spot())))
                : doubts;
        return all.isEmpty()
                ? ProblemResult.missing(problem)
                : ProblemResult.of(problem, Rational.ZERO, 0, all, ShownWork.NONE);
    }
}
