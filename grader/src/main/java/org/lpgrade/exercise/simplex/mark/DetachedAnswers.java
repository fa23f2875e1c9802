package org.lpgrade.exercise.simplex.mark;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.answer.AnswerSearch;
import org.lpgrade.sheet.answer.StatedAnswer;
import org.lpgrade.sheet.table.Strays;

/** Answers that stand apart from their work: above it, or on a sheet of their own. */
final class DetachedAnswers {
    private final List<PreparedProblem> exercises;
    private final List<StatedAnswer> answers;

    private final boolean isOnlyProblem;

    /** @param exercises the student's problems that are solved by tableaux */
    DetachedAnswers(List<PreparedProblem> exercises, boolean isOnlyProblem, StudentSheets sheets) {
        this.exercises = exercises;
        this.isOnlyProblem = isOnlyProblem;
        Claims claims = sheets.claims();
        // Under other numbers, "Answer" is about those.
        this.answers = Lists.flatMap(
                sheets.pages(),
                page -> Lists.filter(AnswerSearch.loose(page, claims), answer -> {
                    int row = Objects.requireNonNull(answer.spot())
                            .range()
                            .first()
                            .row();
                    return Lists.none(
                            Strays.numbers(page, claims),
                            stray -> stray.range().first().row() < row);
                }));
    }

    /** For work with no answer under it. A wrong one is an error only where it can answer nothing else. */
    BestAttempt given(BestAttempt work) {
        Optional<StatedAnswer> right = Lists.first(answers, answer -> isTrue(work.exercise(), answer));
        if (right.isPresent()) {
            return work.answering(right.get());
        }
        for (StatedAnswer answer :
                Lists.filter(answers, answer -> Lists.none(exercises, exercise -> isTrue(exercise, answer)))) {
            BestAttempt answered = work.answering(answer);
            if (answered.result().has(Code.WRONG_ANSWER) || answered.result().has(Code.UNSURE_ANSWER)) {
                Spot spot = Objects.requireNonNull(answer.spot());
                // A report often holds other tasks besides the assigned ones.
                return isOnlyProblem && answers.size() == 1 && !spot.page().isDocument()
                        ? answered
                        : work.doubted(AnswerJudge.unsure(spot));
            }
        }
        return work;
    }

    static boolean isTrue(PreparedProblem exercise, StatedAnswer answer) {
        return new AnswerJudge(exercise, answer, null).isTrue();
    }
}
