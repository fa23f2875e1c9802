package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.grading.Messages;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;
import org.lpgrade.samples.Book;

/** What a reviewer is told of work that fits no problem. */
class OtherWorkTest {
    private static final Book WORK = Book.of(UnassignedWorkTest.MAXIMUM);
    private static final Messages MESSAGES = new Messages(new Wording(Language.EN, null));

    @Test
    void aNearProblemIsNamedWithTheDifferences() {
        ProblemResult result = Marking.mark(
                Marking.problem("maximize: 9x1 + 4x2", "subject_to: [x1 + x2 <= 18, -5x1 + 3x2 <= 11]"), WORK);
        assertThat(result.status()).isEqualTo(ProblemResult.Status.REVIEW);
        assertThat(MESSAGES.finding(result.findings().get(0)))
                .contains(
                        "solves 2x1 + 7x2 -> max; -2x1 + 3x2 <= 14, x1 + x2 <= 8.",
                        "problem p: c₁ is 2, not 9; c₂ is 7, not 4; b₁ is 8, not 18; a₂₁ is -2, not -5; b₂ is 14, not 11.",
                        "would earn 10 of 10");
    }

    @Test
    void aProblemOfAnotherSizeIsOnlyStatedAndMarked() {
        Problem problem = Marking.problem(
                "maximize: 9x1 + 4x2 + 5x3",
                "subject_to: [6x1 + 5x2 + 4x3 <= 31, 9x1 + 7x2 + 4x3 <= 57, 5x1 + 9x3 <= 44]");
        Finding finding = Marking.only(
                Marking.mark(problem, Book.of(UnassignedWorkTest.MAXIMUM.replace("1|4|46", "1|4|47"))),
                Code.UNMATCHED_WORK);
        assertThat(finding.facts()).containsOnlyKeys("solves", "earns", "points");
        assertThat(Rational.parse(finding.facts().get("earns"))).isStrictlyBetween(Rational.ZERO, Rational.of(10));
    }

    @Test
    void theProblemsOwnStoryIsNoWork() {
        Problem problem = Marking.problem(
                "text: |",
                "  Wood   2   1   100",
                "",
                "  Labour   1   1   80",
                "maximize: 47x1 + 31x2",
                "subject_to: [2x1 + x2 <= 100, x1 + x2 <= 80]");
        assertThat(Marking.mark(problem, Book.of("Wood   2   1   100\nLabour   1   1   80"))
                        .status())
                .isEqualTo(ProblemResult.Status.MISSING);
    }
}
