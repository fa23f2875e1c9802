package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.app.cli.Run;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.course.overrides.Subject;

class OverridesTest {
    private static final String HEADER = "student,problem,score,comment\n";

    private Course course;

    @BeforeEach
    void gradeTheClass(@TempDir Path folder) {
        course = new Course(folder);
        course.put(
                "class.zip",
                Zips.zip(Map.of(
                        "Студент Первый_101_assignsubmission_file/hw.xlsx", Course.DOUBTFUL,
                        "Student Two_102_assignsubmission_file/scan.pdf", Course.SCAN,
                        "Student Two_103_assignsubmission_file/hw.xlsx", Course.RIGHT)));
        course.put("late.xlsx", Course.RIGHT);
        grade("class.zip");
    }

    @Test
    void asRussianExcelSavesItOnARunThatGradesSomeoneElse() {
        byte[] typed =
                "Студент;Задача;Балл;Комментарий\r\nстудент первый;P1;7,5;\"Другая задача; но <верно>\"\r\n;;;\r\n"
                        .getBytes(Charset.forName("windows-1251"));
        course.put("out/overrides.csv", typed);

        grade("late.xlsx");

        assertThat(course.statuses()).contains("101 graded");
        assertThat(course.student("101").get("score").asString()).isEqualTo("7.5");
        assertThat(course.student("101").at("/problems/0/override/computed").asString())
                .isEqualTo("0");
        assertThat(course.text("reports/student-pervyi-101.html")).contains("Другая задача; но &lt;верно&gt;");
        assertThat(course.text("grades.csv")).contains("graded,7.5,10");
        assertThat(course.bytes("overrides.csv")).isEqualTo(typed);
    }

    @Test
    void givesAMarkToAnUnreadableAndToAMissingStudent() {
        course.put("out/overrides.csv", HEADER + "102,,9,from the scan, by hand\n7,p1,10,on paper\n");

        course.grade(
                "class.zip", "--reports", "html", "--roster", course.put("list.csv", "id,name\n007,Student Seven"));

        assertThat(course.statuses()).contains("102 graded", "007 graded");
        assertThat(course.text("reports/student-two-102.html")).contains("from the scan, by hand");
        assertThat(course.text("reports/student-seven-007.html")).contains("on paper");
    }

    @Test
    void anUnreadStudentNeedsAScoreForEveryProblem() {
        course.put("homework.yaml", Course.ASSIGNMENT + "  - {id: p2, maximize: x1, subject_to: [x1 <= 3]}\n");
        course.put("out/overrides.csv", HEADER + "102,p1,9,\n");

        assertThat(grade("class.zip").err()).contains("Add lines for: p2");
        assertThat(course.statuses()).contains("102 unreadable");
    }

    @Test
    void aCommentAloneKeepsTheScore() {
        course.put("out/overrides.csv", HEADER + "103,p1,,Neatly done\n");

        grade("class.zip");

        assertThat(course.text("grades.csv")).contains("103,Student Two,,,graded,10,");
        assertThat(course.text("reports/student-two-103.html")).contains("Neatly done");
    }

    @Test
    void aLineOlderThanTheWorkIsReportedOnEveryRunUntilItIsEdited() {
        course.put("out/overrides.csv", HEADER + "101,p1,2,Wrong problem\n");
        course.put("101.xlsx", Course.RIGHT);

        assertThat(grade("101.xlsx").err()).contains("row 2: the work of 101 has changed");
        course.put("out/overrides.csv", HEADER + "103,p1,9,\n101,p1,\"2,00\",Wrong problem\n");
        assertThat(grade("late.xlsx").err()).contains("row 3: the work of 101 has changed");
        assertThat(course.text("grades.csv")).contains("101,Студент Первый,,,review,,10,2,");
        assertThat(course.statuses()).contains("101 review");

        course.put("out/overrides.csv", HEADER + "101,p1,8,Late\n");
        assertThat(grade("late.xlsx").err()).doesNotContain("overrides.csv");
        assertThat(course.text("grades.csv")).contains("101,Студент Первый,,,graded,8,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            104,p1,5,           | “104” matches no student            | graded,10,10,
            Student Two,p1,5,   | Use one of their ids: 102, 103      | graded,10,10,
            103,p9,5,           | has no problem “p9”                 | review,,10,10
            103,p1,85,          | above the maximum of 10             | review,,10,10
            103,p1,07.май,      | “07.май” of 103 is not clearly a    | review,,10,10
            103,p1,7,5,good     | “7,5” of 103 is not clearly a       | review,,10,10
            101,p1,,Looks right | needs a score                       | graded,10,10,
            103,p1,5,/103,p1,6, | second line                         | review,,10,6
            """)
    void aDoubtfulLineIsReportedAndHoldsItsStudentsMarkBack(String lines, String notice, String marksOf103) {
        course.put("out/overrides.csv", HEADER + lines.replace('/', '\n'));

        assertThat(grade("class.zip").err()).contains(notice);
        assertThat(course.text("index.html")).contains(notice);
        assertThat(course.text("grades.csv")).contains("103,Student Two,,," + marksOf103);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x1 + 7x2 | 3x1 + 7x2                                                   | true
            <= 14     | <= 15                                                       | true
            maximize  | minimize                                                    | true
            problems: | defaults: {points: 20}/problems:                            | true
            problems: | problems:/  - {id: p0, maximize: x1, subject_to: [x1 <= 3]} | true
            Homework  | Exercise                                                    | false
            problems: | defaults: {decimals: 3}/problems:                           | false
            """)
    void aLineReturnsToReviewWhenItsProblemChanges(String was, String now, boolean returns) {
        course.put("out/overrides.csv", HEADER + "103,p1,7,\n");
        assertThat(grade("class.zip").err()).contains("Student Two (103) 10 → 7");

        course.put("homework.yaml", Course.ASSIGNMENT.replace(was, now.replace('/', '\n')));
        assertThat(grade("class.zip").err().contains("Student Two (103) 7")).isEqualTo(returns);
        assertThat(grade("class.zip").err().contains("of problem p1 have changed"))
                .isEqualTo(returns);
        assertThat(course.marks()).contains(returns ? "103 review" : "103 7");

        course.put("homework.yaml", Course.ASSIGNMENT);
        grade("class.zip");
        assertThat(course.marks()).contains("103 7");
    }

    @Test
    void aSealTiesALineToWhatWasOnTheScreenUntilItIsEdited() {
        String header = "student,problem,score,comment,work\n";
        String old = rerun().seal("101", "p1");
        grade(course.put("101.xlsx", Course.RIGHT).toString());
        course.put("out/overrides.csv", header + "101,p1,2,Wrong problem," + old + "\n103,p1,9,Typed, with a comma\n");

        RunSummary stale = rerun();
        assertThat(course.marks()).contains("101 review", "103 9");
        assertThat(stale.linesAbout("101", "p1"))
                .extracting(OverrideLine::comment)
                .containsExactly("Wrong problem");
        assertThat(stale.linesAbout("103", "p1"))
                .extracting(OverrideLine::comment)
                .containsExactly("Typed, with a comma");

        for (String line : List.of("101,p1,2,Wrong problem," + stale.seal("101", "p1"), "101,p1,2,Edited," + old)) {
            RunSummary preview = stale.under(OverridesReader.read((header + line).getBytes(StandardCharsets.UTF_8)));
            assertThat(preview.gradebook().rows())
                    .filteredOn(GradebookRow::isFinal)
                    .extracting(row -> row.student().id() + " " + row.result().score())
                    .containsOnly("101 2", "103 10");
        }
    }

    @Test
    void theTextThatStandsForAProblemNeverChangesBetweenReleases() {
        assertThat(Subject.ofEach(AssignmentReader.parse("homework.yaml", Course.ASSIGNMENT)))
                .containsEntry("p1", "10 5f0807139490ac74");
    }

    @Test
    void pointsOutOverridesSavedUnderAnotherName() {
        course.put("out/overrides.xlsx", Course.RIGHT);

        assertThat(grade("class.zip").err()).contains("Not read: overrides.xlsx");
    }

    private RunSummary rerun() {
        return GradingRun.run(course.options(null, null, 1), (done, total) -> {});
    }

    private Run grade(String submissions) {
        return course.grade(submissions, "--reports", "html");
    }
}
