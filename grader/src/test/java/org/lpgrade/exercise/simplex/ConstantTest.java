package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.Marking;
import org.lpgrade.samples.Book;

/** An objective with a constant term, and a variable that is not positive. */
class ConstantTest {
    private static final Problem PROFIT =
            Marking.problem("maximize: 2x1 + 7x2 + 100", "subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]");
    private static final Problem TURNED =
            Marking.problem("maximize: 2x1 - 7x2", "subject_to: [-2x1 - 3x2 <= 14, x1 - x2 <= 8]", "nonpositive: [x2]");

    private static final String WORK = """
        |x1|%s|x3|x4|b
        x3|-2|3|1|0|14
        x4|1|1|0|1|8
        F|-2|-7|0|0|%s

        %1$s|-2/3|1|1/3|0|14/3
        x4|5/3|0|-1/3|1|10/3
        F|-20/3|0|7/3|0|%s

        %1$s|0|1|1/5|2/5|6
        x1|1|0|-1/5|3/5|2
        F|0|0|1|4|%s

        %s
        """;

    @ParameterizedTest
    @CsvSource({
        "0, 98/3, 46, Answer: F = 146",
        "100, 398/3, 146, Answer: F = 146",
        "-100, -398/3, -146, Answer: F = 146",
        "0, 98/3, 146, Answer: F = 146",
        "0, 98/3, 46, Answer: F = 46 + 100 = 146",
        "0, 98/3, 46, So the profit is 146",
        "0, 98/3, 46, ''"
    })
    void theConstantMayBeCarriedOrAddedAtTheEnd(String first, String second, String last, String answer) {
        ProblemResult result = Marking.mark(PROFIT, Book.of(WORK.formatted("x2", first, second, last, answer)));
        assertThat(result.findings()).isEmpty();
        assertThat(result.tableaux()).isEqualTo(3);
    }

    @Test
    void anAnswerWithoutTheConstantIsWrong() {
        ProblemResult result = Marking.mark(PROFIT, Book.of(WORK.formatted("x2", "0", "98/3", "46", "Answer: F = 46")));
        assertThat(Marking.only(result, Code.WRONG_ANSWER).expected()).isEqualTo("146");
    }

    @Test
    void aSlipInACarriedConstantCostsOnce() {
        ProblemResult result =
                Marking.mark(PROFIT, Book.of(WORK.formatted("x2", "100", "389/3", "143", "Answer: F = 143")));
        assertThat(result.findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .extracting(Finding::expected)
                .containsExactly("398/3");
    }

    @Test
    void aConstantWithTheWrongSignIsOneSlip() {
        ProblemResult result = Marking.mark(PROFIT, Book.of(WORK.formatted("x2", "-100", "-202/3", "-54", "")));
        assertThat(result.findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .extracting(Finding::tableau)
                .containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource({
        "y2, Answer: x1 = 2; y2 = 6, CORRECT",
        "y2, Answer: x1 = 2; x2 = -6, CORRECT",
        "x2, Answer: x1 = 2; x2 = -6, CORRECT",
        "x2′, Answer: x1 = 2; x2′ = 6; x2 = -6, CORRECT",
        "y2, Answer: x1 = 2; x2 = 6, INCORRECT"
    })
    void aNonPositiveVariableMayBeStatedAsItsColumnHoldsIt(String heading, String answer, ProblemResult.Status status) {
        assertThat(Marking.mark(TURNED, Book.of(WORK.formatted(heading, "0", "98/3", "46", answer)))
                        .status())
                .isEqualTo(status);
    }
}
