package org.lpgrade.report.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.input.Range;
import org.lpgrade.input.Trouble;
import org.lpgrade.math.Rational;

class SelfCheckFilterTest {
    private static final Finding ROUNDED = at("B2", Code.ROUNDED, Severity.NOTE);
    private static final Finding WRONG_PIVOT = at("C3", Code.LEAVING_NOT_MINIMUM_RATIO, Severity.ERROR);
    private static final Finding WRONG_CELL = at("D7", Code.WRONG_CELL, Severity.ERROR);
    private static final Finding CARRIED = at("D9", Code.CARRIED, Severity.CARRIED);

    @ParameterizedTest
    @EnumSource(names = "FULL", mode = EnumSource.Mode.EXCLUDE)
    void noRightValueSurvivesInAnyKindOfFinding(SelfCheck level) {
        for (Code code : Code.values()) {
            for (Severity severity : Severity.values()) {
                Finding finding = at("D7", code, severity).comparing("SECRET", "3");
                for (String fact : List.of("working", "factor", "legal", "ratios", "estimate", "added-later")) {
                    finding = finding.with(fact, "SECRET");
                }
                assertThat(SelfCheckFilter.apply(level, student(finding), id -> false)
                                .toString())
                        .doesNotContain("SECRET", "987654");
            }
        }
    }

    @Test
    void aVerdictHasNoFindingsAndNoPartScore() {
        ProblemResult problem = filtered(SelfCheck.VERDICT, ROUNDED, WRONG_CELL);
        assertThat(problem.findings()).isEmpty();
        assertThat(problem.status()).isEqualTo(ProblemResult.Status.INCORRECT);
        assertThat(problem.score()).isEqualTo(Rational.ZERO);
    }

    @Test
    void locateGivesThePlaceOfTheFirstErrorButNotItsKind() {
        assertThat(filtered(SelfCheck.LOCATE, ROUNDED, WRONG_PIVOT.with("leaving", "x3"), WRONG_CELL)
                        .findings())
                .containsExactly(at("C3", Code.WRONG_STEP, Severity.ERROR));
        assertThat(filtered(SelfCheck.LOCATE, WRONG_CELL.causedBy(Cause.NOT_UPDATED))
                        .findings())
                .containsExactly(WRONG_CELL);
    }

    @Test
    void aHintEndsAtTheFirstErrorAndKeepsTheStudentsOwnChoices() {
        Finding chosen = WRONG_PIVOT.with("leaving", "x3");
        assertThat(filtered(SelfCheck.HINT, ROUNDED, chosen.with("legal", "x4"), WRONG_CELL, CARRIED)
                        .findings())
                .containsExactly(ROUNDED, chosen);
    }

    @Test
    void aHintDoesNotTellWhetherFlippingTheSignWouldDo() {
        assertThat(filtered(SelfCheck.HINT, WRONG_CELL.causedBy(Cause.SIGN)))
                .isEqualTo(filtered(SelfCheck.HINT, WRONG_CELL.causedBy(Cause.ADDED)));
    }

    @ParameterizedTest
    @EnumSource
    void troubleWithReadingIsAlwaysShownInFull(SelfCheck level) {
        Finding unread = Finding.of(Code.UNREAD_FILE, Severity.REVIEW).with("file", "photo.jpg");
        Finding notFound = Finding.of(Code.NO_TABLEAUX, Severity.ERROR);
        StudentResult student = student(WRONG_CELL, unread, notFound);
        StudentResult shown = SelfCheckFilter.apply(level, student, id -> false);
        assertThat(shown.problems().get(0).findings()).contains(unread, notFound);
        assertThat(shown.files()).isEqualTo(student.files());
    }

    private static Finding at(String cell, Code code, Severity severity) {
        return Finding.of(code, severity).inTableau(1).at(new Place("hw.xlsx", "Work", Range.parse(cell)));
    }

    private static ProblemResult filtered(SelfCheck level, Finding... findings) {
        return SelfCheckFilter.apply(level, student(findings), id -> false)
                .problems()
                .get(0);
    }

    private static StudentResult student(Finding... findings) {
        ShownWork work = new ShownWork(List.of(), List.of(), List.of(List.of(Rational.of(987_654))));
        ProblemResult problem = new ProblemResult(
                "p1", ProblemResult.Status.INCORRECT, Rational.of(8), Rational.of(10), 2, List.of(findings), work);
        List<FileResult> files = List.of(
                new FileResult("hw.xlsx", "", null), new FileResult("photo.jpg", "", new Trouble("photo", Map.of())));
        return new StudentResult("1", "Student One", files, null, List.of(problem));
    }
}
