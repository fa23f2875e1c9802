package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.assertFullMarks;
import static org.lpgrade.grading.Sheets.mark;
import static org.lpgrade.grading.Sheets.with;

import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.samples.Book;

/** Right work whose half-done steps and side calculations repeat the tableaux' own rows. */
class ScratchWorkTest {
    private static final String FIRST_F_ON_TOP = "F|-2|-7|0|0|0\nx3|-2|3|1|0|14\nx4|1|1|0|1|8\n";
    private static final String SECOND_F_ON_TOP = "F|-20/3|0|7/3|0|98/3\nx2|-2/3|1|1/3|0|14/3\nx4|5/3|0|-1/3|1|10/3\n";
    private static final String LAST_F_ON_TOP = "F|0|0|1|4|46\nx2|0|1|1/5|2/5|6\nx1|1|0|-1/5|3/5|2\n";

    @Test
    void estimatesOnTopAreNotTakenFromTheCopyBelow() {
        assertFullMarks(mark(FIRST_F_ON_TOP, FIRST_F_ON_TOP, SECOND_F_ON_TOP, SECOND_F_ON_TOP, LAST_F_ON_TOP), 3);
    }

    @Test
    void estimatesOnTopAreNotTakenFromScratchRowsBelow() {
        String firstStep = "old F|-2|-7|0|0|0\nkey|-2/3|1|1/3|0|14/3\nnew F|-20/3|0|7/3|0|98/3\n";
        String secondStep = "old F|-20/3|0|7/3|0|98/3\nkey|1|0|-1/5|3/5|2\nnew F|0|0|1|4|46\n";
        assertFullMarks(mark(FIRST_F_ON_TOP, firstStep, SECOND_F_ON_TOP, secondStep, LAST_F_ON_TOP), 3);
    }

    @Test
    void captionedScratchRowsAreNoTableauWithOtherBasicVariables() {
        Problem open = Marking.problem("maximize: 2x1 + x2", "subject_to: [x1 - x2 <= 10, 2x1 <= 40]");
        assertFullMarks(Marking.mark(open, Book.of("""
                Z|-2|-1|0|0|0
                S1|1|-1|1|0|10
                S2|2|0|0|1|40
                old S2|2|0|0|1|40
                2|1|-1|1|0|10
                x|2|-2|2|0|20
                new S2|0|2|-2|1|20

                Z|0|-3|2|0|20
                X1|1|-1|1|0|10
                S2|0|2|-2|1|20
                old X1|1|-1|1|0|10
                -1|0|1|-1|0.5|10
                x|0|-1|1|-0.5|-10
                new X1|1|0|0|0.5|20

                Z|0|0|-1|1.5|50
                X1|1|0|0|0.5|20
                X2|0|1|-1|0.5|10
                """)), 3);
    }

    @Test
    void estimatesNotYetUpdatedDoNotEndAPhaseOne() {
        String stale = with(LAST, "F     |  0 |  0 | 1    | 4   | 46", "F | -20/3 | 0 | 7/3 | 0 | 98/3");
        assertFullMarks(mark(FIRST, SECOND, stale, LAST), 3);
    }

    @Test
    void aRedoneRowOfEstimatesMayBeAMultiple() {
        String row = "F     | -20/3 |  0 | 7/3  |  0 | 98/3";
        ProblemResult result =
                mark(FIRST, with(SECOND, row, "F|-1|0|1|5|1"), with(SECOND, row, "F|-20|0|7|0|98"), LAST);
        assertThat(Marking.faults(result)).isEmpty();
    }

    @Test
    void aRowOfZThatEqualsTheEstimatesIsNotTakenForThem() {
        Problem equation =
                Marking.problem("maximize: 2x1 + 8x2", "subject_to: [5x1 = 11, 6x1 + 5x2 <= 17, 3x1 + 5x2 <= 20]");
        assertFullMarks(Marking.mark(equation, Book.of("""
                |x1|x2
                x5 = 11|5|0
                x4 = 20|3|5
                x3 = 17|6|5
                zj = 11|5|0
                -F = -11|-5|0

                |x2|x5
                x1 = 11/5|0|0.2
                x4 = 67/5|5|-0.6
                x3 = 19/5|5|-1.2
                zj = 0|0|0
                -F = 0|0|1

                |x2
                x1 = 11/5|0
                x4 = 67/5|5
                x3 = 19/5|5
                zj = 22/5|0
                -F = -22/5|8

                |x3
                x1 = 11/5|0
                x4 = 48/5|-1
                x2 = 19/25|0.2
                zj = 262/25|1.6
                -F = -262/25|-1.6
                """)), 4);
    }

    @Test
    void aChangeInBAfterTheAnswerHasItsOwnAnswer() {
        String changed = "x2|0|1|1/5|2/5|31/5\nx1|1|0|-1/5|3/5|9/5\nF|0|0|1|4|47\n";
        assertFullMarks(mark(FIRST, SECOND, LAST, "x1 = 2, x2 = 6, F = 46\n", changed, "New F = 47"), 3);
    }

    @Test
    void interceptsForAPictureAreNoWrongAnswer() {
        assertThat(Marking.faults(mark(FIRST, SECOND, LAST, "Graphically\nx1 = 0, x2 = 8\nx2 = 0, x1 = 8")))
                .containsExactly("unsure-answer");
    }
}
