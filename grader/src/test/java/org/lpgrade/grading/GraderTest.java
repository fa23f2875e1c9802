package org.lpgrade.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Marking.faults;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.example;
import static org.lpgrade.grading.Sheets.mark;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Picture;
import org.lpgrade.input.Sheet;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;

class GraderTest {
    private static final Assignment VARIANTS = AssignmentReader.parse("variants.yaml", """
            id: variants
            problems:
              - {id: a, variant: 1, maximize: 7x1 + 5x2, subject_to: [2x1 + 3x2 <= 19, 2x1 + x2 <= 13]}
              - {id: b, variant: 2, maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]}
              - {id: c, variant: 3, maximize: 5x1 + 3x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]}
            """);
    private static final SubmittedFile WORK =
            file("work.xlsx", Sheets.stacked(FIRST, SECOND, LAST).xlsx());
    private static final SubmittedFile SCAN = file("scan.pdf", "%PDF-1.7".getBytes(StandardCharsets.US_ASCII));

    @Test
    void theWorkTellsTheVariantEvenWhenOnlyTheObjectiveDiffers() {
        StudentResult result = grade(null, WORK);
        assertThat(List.of(result.variant(), result.status(), result.score(), result.max()))
                .hasToString("[2, GRADED, 10, 10]");
    }

    @Test
    void workOnSomeoneElsesVariantGoesToReview() {
        StudentResult result = grade(1, WORK);
        assertThat(result.status()).isEqualTo(StudentResult.Status.REVIEW);
        assertThat(Marking.only(result.problems().get(0), Code.OTHER_VARIANT).facts())
                .isEqualTo(Map.of("assigned", "1", "solved", "2"));
    }

    @Test
    void aProblemIsMissingOnlyWhenNothingCouldBeItsWork() {
        assertThat(mark("I did not have time.").status()).isEqualTo(ProblemResult.Status.MISSING);
        assertThat(faults(mark("3|4|1|0|24\n5|2|0|1|20\n-4|-3|0|0|0"))).containsExactly("unmatched-work");
        assertThat(faults(mark("costs|2|7\nfirst|-2|3|<=|14\nsecond|1|1|<=|8"))).containsExactly("model-only");
        assertThat(faults(Marking.mark(
                                List.of(example()),
                                List.of(new Sheet("Photo", List.of(), List.of(new Picture(null)), false)))
                        .problems()
                        .get(0)))
                .containsExactly("pictures");
        assertThat(faults(grade(2, SCAN, file("empty.xlsx", Book.of("Name").xlsx()))
                        .problems()
                        .get(0)))
                .containsExactly("unread-file");
    }

    @Test
    void carryingGivesNoCreditToAnotherObjective() {
        Problem other = Marking.problem("maximize: 5x1 + 3x2", "subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]");
        ProblemResult result = Marking.mark(other, Sheets.stacked(FIRST, SECOND, LAST));
        assertThat(result.status()).isEqualTo(ProblemResult.Status.REVIEW);
        assertThat(result.score()).isEqualTo(Rational.ZERO);
    }

    @Test
    void anUnreadableFileMattersOnlyWhenTheWorkIsNotElsewhere() {
        assertThat(grade(2, SCAN).status()).isEqualTo(StudentResult.Status.UNREADABLE);
        assertThat(grade(2, SCAN, WORK).status()).isEqualTo(StudentResult.Status.GRADED);
        assertThat(grade(2).status()).isEqualTo(StudentResult.Status.MISSING);
    }

    @Test
    void aFaultOfOursPutsTheStudentInReview() {
        StudentResult result = grade(2, new SubmittedFile("work.xlsx", () -> {
            throw new IllegalStateException("the answer is 46");
        }));
        assertThat(result.status()).isEqualTo(StudentResult.Status.REVIEW);
        assertThat(Marking.only(result.problems().get(0), Code.INTERNAL_ERROR)
                        .facts()
                        .get("detail"))
                .startsWith("IllegalStateException")
                .doesNotContain("answer");
    }

    @Test
    void tooManyTableauxSendOnlyTheirProblemToReview() {
        Book copies =
                Sheets.stacked(Collections.nCopies(Limits.TABLEAUX + 1, FIRST).toArray(String[]::new));
        StudentResult result = grade(2, file("copies.xlsx", copies.xlsx()));
        assertThat(result.files().get(0).trouble()).isNull();
        assertThat(result.problems())
                .filteredOn(problem -> problem.has(Code.SEARCH_LIMIT))
                .hasSize(1);
    }

    @Test
    void aLargeSheetOfOtherDataDoesNotHideTheWork() {
        Book book = Sheets.stacked(FIRST, SECOND, LAST);
        Random random = new Random(1);
        for (int cell = 0; cell < 100_000; cell++) {
            book.put("Data", new Address(cell / 10, cell % 10), new Content.Numeric(random.nextInt(-3, 16)));
        }
        Sheets.assertFullMarks(Marking.mark(example(), book), 3);
    }

    private static StudentResult grade(Integer variant, SubmittedFile... files) {
        return new Grader(VARIANTS).grade(new Submission("1", "Student One", List.of(files), variant));
    }

    private static SubmittedFile file(String name, byte[] content) {
        return new SubmittedFile(name, () -> content);
    }
}
