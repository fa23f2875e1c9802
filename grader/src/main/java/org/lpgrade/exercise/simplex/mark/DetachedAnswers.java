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
    private final List<PreparedProblem> problems;
    private final List<StatedAnswer> answers;

    private final boolean isOnlyProblem;

    /** @param problems the student's problems that are solved by tableaux */
    DetachedAnswers(List<PreparedProblem> problems, boolean isOnlyProblem, StudentSheets sheets) {
        this.problems = problems;
        this.isOnlyProblem = isOnlyProblem;
        Claims claims = sheets.claims();
        // An "Answer" below a block of unrecognised numbers belongs to those, so it is left out.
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

    /**
     * Gives a detached answer to work that has none under it. A wrong answer is an error only if it cannot belong to
     * another problem; otherwise the work goes to review.
     */
    BestAttempt given(BestAttempt work) {
        Optional<StatedAnswer> right = Lists.first(answers, answer -> isTrue(work.prepared(), answer));
        if (right.isPresent()) {
            return work.answering(right.get());
        }
        for (StatedAnswer answer :
                Lists.filter(answers, answer -> Lists.none(problems, prepared -> isTrue(prepared, answer)))) {
            BestAttempt answered = work.answering(answer);
            if (answered.result().has(Code.WRONG_ANSWER) || answered.result().has(Code.UNSURE_ANSWER)) {
                Spot spot = Objects.requireNonNull(answer.spot());
                // A Word or ODT report often holds other tasks besides the assigned ones.
                return isOnlyProblem && answers.size() == 1 && !spot.page().isDocument()
                        ? answered
                        : work.doubted(AnswerJudge.unsure(spot));
            }
        }
        return work;
    }

    static boolean isTrue(PreparedProblem prepared, StatedAnswer answer) {
        return new AnswerJudge(prepared, answer, null).isTrue();
    }
}
