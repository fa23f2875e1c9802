package org.lpgrade.course.copying;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.roster.Roster.Member;
import org.lpgrade.course.roster.Student;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.input.Range;
import org.lpgrade.math.Rational;

class CopyingTest {
    private static final Place PLACE = new Place("hw.xlsx", "Sheet1", Range.parse("D7"));
    private static final ShownWork WORK =
            new ShownWork(List.of(new Excerpt(PLACE, 0, List.of(), null)), List.of(), List.of());

    private final Copying copying = new Copying();

    @Test
    void rightWorkCarriedValuesErrorValuesAndEmptyTemplatesAreNoEvidence() {
        Finding carried = Finding.of(Code.CARRIED, Severity.CARRIED).at(PLACE).comparing("1", "5");
        add("a", WORK, carried, wrong("#DIV/0!"));
        add("b", WORK, carried, wrong("#DIV/0!"));
        add("template", ShownWork.NONE);
        add("template", ShownWork.NONE);

        assertThat(copying.matches()).isEmpty();
    }

    @Test
    void anIdenticalFileComesFirstAndThenTheRarerValues() {
        add("a", WORK, wrong("7"));
        add("b", WORK, wrong("7"));
        add("c", WORK, wrong("7"));
        add("d", WORK, wrong("2,5"));
        add("e", WORK, wrong("2.5"));
        add("same", WORK);
        add("same", WORK);

        assertThat(copying.matches())
                .extracting(Copying.Match::students)
                .containsExactly(List.of(5, 6), List.of(3, 4), List.of(0, 1), List.of(0, 2), List.of(1, 2));
        assertThat(copying.matches().get(1).evidence())
                .containsExactly(new Copying.Evidence(
                        new Clue(Clue.Kind.VALUE, "p1", "1", "2.5"), 2, List.of("Sheet1!D7", "Sheet1!D7")));
    }

    @Test
    void aValueThatManyShareGivesOneGroupAndNoPairs() {
        for (int i = 0; i < 10_000; i++) {
            add("file " + i, WORK, wrong("7"));
        }

        assertThat(copying.matches())
                .singleElement()
                .satisfies(match -> assertThat(match.students()).hasSize(10_000));
    }

    @Test
    void aTeamCountsOnceWhereTheWorksheetNamesIt() {
        add(moodle("Team A-Student One", "Team A"), "a", WORK, wrong("7"));
        add(moodle("Team A-Student Two", "Team A"), "a", WORK, wrong("7"));
        add(moodle("Team B-Student Three", "Team B"), "b", WORK, wrong("7"));
        add(moodle("Team B-Student Four", "Team B"), "b", WORK, wrong("7"));

        assertThat(copying.matches()).singleElement().satisfies(match -> {
            assertThat(match.students()).containsExactly(0, 2);
            assertThat(match.evidence()).extracting(Copying.Evidence::holders).containsExactly(2);
        });
    }

    @Test
    void withoutAWorksheetTheFoldersNameTheTeams() {
        add(moodle("B-21-Student One", ""), "a", WORK);
        add(moodle("B-21-Student Two", ""), "a", WORK);
        add(moodle("B-22-Student Three", ""), "a", WORK);

        assertThat(copying.matches()).extracting(Copying.Match::students).containsExactly(List.of(0, 2));
    }

    @Test
    void aHyphenInEveryNameMakesNoTeamOfThoseWhoseWorkDiffers() {
        add(moodle("B-21 Student One", ""), "a", WORK);
        add(moodle("B-21 Student Two", ""), "a", WORK);
        add(moodle("B-21 Student Three", ""), "b", WORK);

        assertThat(copying.matches()).extracting(Copying.Match::students).containsExactly(List.of(0, 1));
    }

    @Test
    void onCanvasTeammatesShareAnAttachmentButACopyHasItsOwn() {
        add(canvas("201", "9001"), "a", WORK);
        add(canvas("202", "9001"), "a", WORK);
        add(canvas("203", "9002"), "a", WORK);

        assertThat(copying.matches()).extracting(Copying.Match::students).containsExactly(List.of(0, 2));
    }

    private static Student moodle(String folder, String team) {
        HandIn handIn = new HandIn(folder, folder, new Origin(Lms.MOODLE, "1", false, List.of()), List.of());
        return new Student(
                folder,
                folder,
                handIn,
                team.isEmpty() ? List.of() : List.of(new Member("1", "", "", null, 1, team, "")));
    }

    private static Student canvas(String user, String attachment) {
        Origin.Attachment file = new Origin.Attachment("student_" + user + "_" + attachment + "_hw.xlsx", "hw.xlsx");
        HandIn handIn = new HandIn(user, "student", new Origin(Lms.CANVAS, user, false, List.of(file)), List.of());
        return new Student(user, "student", handIn, List.of());
    }

    private static Finding wrong(String found) {
        return Finding.of(Code.WRONG_CELL, Severity.ERROR).at(PLACE).comparing("1", found);
    }

    private void add(String sha256, ShownWork work, Finding... findings) {
        add(new Student("id", "name", null, List.of()), sha256, work, findings);
    }

    private void add(Student student, String sha256, ShownWork work, Finding... findings) {
        ProblemResult problem = new ProblemResult(
                "p1",
                ProblemResult.Status.INCORRECT,
                Rational.ZERO,
                Rational.ONE,
                1,
                Stream.of(findings).toList(),
                work);
        copying.add(
                student,
                Trace.of(new StudentResult(
                        "id", "name", List.of(new FileResult("hw.xlsx", sha256, null)), null, List.of(problem))));
    }
}
