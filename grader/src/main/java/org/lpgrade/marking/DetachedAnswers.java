package org.lpgrade.marking;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.answer.AnswerSearch;
import org.lpgrade.sheet.answer.StatedAnswer;
import org.lpgrade.sheet.table.Strays;
import org.lpgrade.workbook.Deadline;

/** Answers that stand apart from their work: above it, or on a sheet of their own. */
final class DetachedAnswers {
    private final List<Exercise> exercises;
    private final List<StatedAnswer> answers;

    /** @param exercises all of the student's problems */
    DetachedAnswers(List<Exercise> exercises, List<Page> pages, Claims claims) {
        this.exercises = exercises;
        // Under other numbers, "Answer" is about those.
        this.answers = Lists.flatMap(
                pages,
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
    BestAttempt given(BestAttempt work, Deadline deadline) {
        Optional<StatedAnswer> right = Lists.first(answers, answer -> isTrue(work.exercise(), answer));
        if (right.isPresent()) {
            return work.answering(right.get(), deadline);
        }
        for (StatedAnswer answer :
                Lists.filter(answers, answer -> Lists.none(exercises, exercise -> isTrue(exercise, answer)))) {
            BestAttempt answered = work.answering(answer, deadline);
            if (answered.result().has(Code.WRONG_ANSWER) || answered.result().has(Code.UNSURE_ANSWER)) {
                return exercises.size() == 1 && answers.size() == 1
                        ? answered
                        : work.doubted(AnswerJudge.unsure(Objects.requireNonNull(answer.spot())));
            }
        }
        return work;
    }

    static boolean isTrue(Exercise exercise, StatedAnswer answer) {
        return new AnswerJudge(exercise, answer, null).isTrue();
    }
}
