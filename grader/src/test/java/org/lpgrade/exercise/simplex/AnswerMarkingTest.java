package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Marking.faults;
import static org.lpgrade.grading.Marking.only;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.assertFullMarks;
import static org.lpgrade.grading.Sheets.example;
import static org.lpgrade.grading.Sheets.mark;
import static org.lpgrade.grading.Sheets.stacked;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Marking;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;
import org.lpgrade.samples.Handwriting;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Typing;

class AnswerMarkingTest {
    private static final List<String> FORMS = List.of(
            "Answer:\nx1 = | 2\nx2 = | 6\nF = | 46",
            "Ответ: х1 = 2; х2 = 6; Fmax = 46.",
            "X* = (2, 6, 0, 0)\nz max = 46",
            "Ответ: | Xопт = (2; 6) | L(x) = 2*2 + 7*6 = 46",
            "Answer\nx1 | x2 | F\n2 | 6 | 46",
            "Answer: x1 = 2, x2 = 6 and z = $46.00.",
            "Ответ: F = 46 тыс. руб. = 46 000 руб.",
            "Answer: x₁ = 2 units, x₂ = 6 units and Z = 46 dollars");

    @Test
    void readsAnAnswerInAnyUsualForm() {
        for (String form : FORMS) {
            assertFullMarks(mark(FIRST, SECOND, LAST, form), 3);
            ProblemResult wrong = mark(FIRST, SECOND, LAST, form.replace("46", "40"));
            Finding finding = only(wrong, Code.WRONG_ANSWER);
            assertThat(List.of(finding.facts().get("what"), finding.expected(), wrong.score()))
                    .as(form)
                    .hasToString("[objective, 46, 7]");
        }
    }

    @Test
    void namesTheVariableThatIsWrong() {
        assertThat(only(mark(FIRST, SECOND, LAST, "Answer: x = (6, 6), F = 46"), Code.WRONG_ANSWER)
                        .facts())
                .containsEntry("what", "x1");
    }

    @Test
    void anyOptimalPointIsRight() {
        Problem edge = Marking.problem("maximize: 2x1 + 4x2", "subject_to: [x1 + 2x2 <= 10, 3x1 + x2 <= 12]");
        String work =
                "1|2|1|0|10\n3|1|0|1|12\n-2|-4|0|0|0\n\n1/2|1|1/2|0|5\n5/2|0|-1/2|1|7\n0|0|2|0|20\n\nAnswer: x1 = %d, x2 = 4, F = 20";
        assertFullMarks(Marking.mark(edge, Book.of(work.formatted(2))), 2);
        assertThat(faults(Marking.mark(edge, Book.of(work.formatted(3))))).contains("wrong-answer");
    }

    @Test
    void theOutcomeMustBeTheOneProved() {
        Problem open = Marking.problem("maximize: 3x1 + 2x2", "subject_to: [-2x1 + 5x2 <= 10, -3x1 + 4x2 <= 12]");
        String work = "-2|5|1|0|10\n-3|4|0|1|12\n-3|-2|0|0|0\n\n";
        for (String right : List.of(
                "",
                "Ответ: функция не ограничена сверху",
                "Answer: | no solution",
                "Answer: (optimal, unbounded or infeasible)")) {
            assertFullMarks(Marking.mark(open, Book.of(work + right)), 1);
        }
        for (String wrong : List.of("Answer: infeasible", "Answer: x1 = 0, x2 = 0, F = 0")) {
            assertThat(only(Marking.mark(open, Book.of(work + wrong)), Code.WRONG_ANSWER)
                            .expected())
                    .isEqualTo("unbounded");
        }
    }

    @Test
    void numbersThatMayAnswerSomethingElseAreNeverAnError() {
        assertFullMarks(
                mark(FIRST, SECOND, LAST, "Now b2 = 9:\n-2|3|14|1\n1|1|9|2\nAnswer: x1 = 2.6, x2 = 6.4, F = 50"), 3);
        assertFullMarks(mark(FIRST, SECOND, LAST, "Check: x1 + x2 = 8\n-F = -46"), 3);
        assertThat(faults(mark(FIRST, SECOND, LAST, "F = 0.02"))).containsExactly("unsure-answer");
    }

    @Test
    void anAnswerAloneEarnsAtMostTheConclusion() {
        ProblemResult right = mark(FORMS.get(0));
        assertThat(faults(right)).containsExactly("no-tableaux");
        assertThat(right.score()).isEqualTo(Rational.of(3));
        assertThat(mark("Answer: F = 40").score()).isEqualTo(Rational.ZERO);
        assertThat(mark("Answer:\nx1 =\nx2 =\nF =").status()).isEqualTo(ProblemResult.Status.MISSING);
    }

    @Test
    void theDualPointIsHalfOfTheConclusion() {
        Problem problem = example("task: solve-with-dual");
        for (String right : List.of("y1 = 1; y2 = 4", "Y* = (1, 4, 0, 0)")) {
            assertFullMarks(Marking.mark(problem, stacked(FIRST, SECOND, LAST, FORMS.get(0), right)), 3);
        }
        ProblemResult wrong = Marking.mark(problem, stacked(FIRST, SECOND, LAST, FORMS.get(0), "y = (4, 1)"));
        assertThat(only(wrong, Code.WRONG_ANSWER).expected()).isEqualTo("(1, 4)");
        ProblemResult none = Marking.mark(problem, stacked(FIRST, SECOND, LAST, FORMS.get(0)));
        assertThat(faults(none)).containsExactly("no-dual-point");
        assertThat(List.of(wrong.score(), none.score())).containsOnly(Rational.of(17, 2));
    }

    @Test
    void anyOptimalDualPointIsRightInEitherConventionOfSigns() {
        Problem corner = Marking.problem(
                "maximize: 2x1 + 2x2",
                "subject_to: [x1 + 2x2 <= 6, 2x1 + x2 <= 6, -3x1 - 3x2 >= -12]",
                "task: solve-with-dual");
        Book work = new Handwriting(Set.of(), Typing.FRACTIONS, 1)
                .write(
                        new Book(),
                        "Sheet1",
                        corner.program(),
                        Solving.of(corner.program(), Method.ANY).stages());
        Address below = new Address(work.height("Sheet1"), 3);
        for (String y : List.of("(2/3, 2/3, 0)", "(0, 0, 2/3)", "(0, 0, -2/3)", "(1/3, 1/3, 1/3)")) {
            assertThat(faults(Marking.mark(corner, work.put("Sheet1", below, new Content.Text("y = " + y)))))
                    .as(y)
                    .isEmpty();
        }
        assertThat(faults(Marking.mark(corner, work.put("Sheet1", below, new Content.Text("y = (1, 1, 0)")))))
                .containsExactly("wrong-answer");
    }
}
