package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.MissingWorkJudge;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.exercise.simplex.read.WorkbookReading;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.answer.StatedAnswer;

/**
 * Marks a problem for which no tableaux were found. A true answer alone earns the rubric's share for the conclusion.
 */
final class NoTableauxJudge {
    private NoTableauxJudge() {}

    /** @param own the student's problems that are solved by tableaux */
    static ProblemResult judge(
            PreparedProblem prepared, List<PreparedProblem> own, MissingWorkJudge missing, WorkbookReading reading) {
        List<Finding> doubts = new ArrayList<>();
        Lists.first(reading.attemptsAt(prepared.sought()), Attempt::isBareModel)
                .ifPresent(model -> doubts.add(
                        Finding.review(Code.MODEL_ONLY, model.tableaux().get(0).spot())));
        doubts.addAll(missing.doubts(reading.unsetWork()));
        List<StatedAnswer> answers = missing.looseAnswers();
        Optional<StatedAnswer> right = Lists.first(answers, answer -> DetachedAnswers.isTrue(prepared, answer));
        List<StatedAnswer> unowned =
                Lists.filter(answers, answer -> Lists.none(own, other -> DetachedAnswers.isTrue(other, answer)));
        Optional<StatedAnswer> given =
                right.or(() -> Lists.first(unowned, answer -> missing.own().size() == 1 && doubts.isEmpty()));
        if (given.isEmpty()) {
            return missing.result(doubts, unowned);
        }
        Spot spot = Objects.requireNonNull(given.get().spot());
        List<Finding> findings = !doubts.isEmpty()
                ? doubts
                : Lists.concat(
                        List.of(Finding.of(Code.NO_TABLEAUX, Severity.ERROR).at(Excerpts.place(spot))),
                        new AnswerJudge(prepared, given.get(), null).judge(Set.of()));
        Rubric rubric = prepared.problem().settings().rubric();
        Rational share =
                right.isPresent() && doubts.isEmpty() ? rubric.conclusion().over(rubric.total()) : Rational.ZERO;
        return ProblemResult.of(
                prepared.problem(),
                share,
                0,
                findings,
                new ShownWork(List.of(Excerpts.plain(spot.page(), spot.range())), List.of(), List.of()));
    }
}
