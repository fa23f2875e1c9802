package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.course.intake.Zips;

/** Each way in which Canvas names people and groups, from its download to its gradebook. */
class CanvasTest {
    private static final String EXPORT = """
            Student,ID,Section,Homework 1 (789)
                Points Possible,,,20.00
            "One, Student",5,A,%s
            "Two, Student",738,A,%s
            """;

    private Course course;

    @BeforeEach
    void start(@TempDir Path folder) {
        course = new Course(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "onestudent_5_41_hw twostudent_738_42_hw, 20, 20",
        "onestudent_5_41_hw, 20, ''",
        "onestudent_5_9001_hw twostudent_738_9001_hw, 20, 20",
        "team_5_738_9001_hw, '', 20",
        "lp_1_5_41_hw lp_2_738_42_hw, 20, 20"
    })
    void marksReachTheirRows(String files, String first, String second) {
        assertThat(grade(files, EXPORT.formatted("", ""))).doesNotContain("Not in the upload");
        assertThat(upload()).isEqualTo(EXPORT.formatted(first, second));
    }

    @Test
    void namesMayBeSplit() {
        String export = """
                LastName,FirstName,ID,SIS Login ID,Section,Homework 1 (789)
                    Points Possible,,,,,20.00
                One,Student,5,s1,A,%s
                """;

        assertThat(grade("onestudent_5_41_hw", export.formatted(""))).doesNotContain("group");
        assertThat(upload()).isEqualTo(export.formatted("20"));
    }

    @Test
    void aGroupGradedAsOneIsNamedAndItsFeedbackCanBeMatched() throws IOException {
        assertThat(grade("team_1_738_9001_hw", EXPORT.formatted("", ""))).contains("team_1 → Two, Student");
        assertThat(Zips.unzip(course.bytes("upload/canvas-feedback.zip"))).containsOnlyKeys("team_n1_738_9001_hw.xlsx");
    }

    @Test
    void aGroupGradedIndividuallyIsNoCopying() {
        grade("onestudent_5_9001_hw twostudent_738_9001_hw", EXPORT.formatted("", ""));

        assertThat(course.text("index.html")).contains("No two students share");
    }

    @ParameterizedTest
    @CsvSource({
        "anon_x7Qa_9001_hw, hid who they are (1): anon (x7Qa)",
        "ninestudent_909_9001_hw, no row with their number (1): ninestudent (909)",
        "lp_5_738_9001_hw, fits several people or teams on the roster (1): lp (5)",
        "Student, fits several people"
    })
    void whoeverReachesNoRowIsNamedWithTheReason(String file, String notice) {
        assertThat(grade(file, EXPORT.formatted("", ""))).contains(notice);
        assertThat(upload()).isEqualTo(EXPORT.formatted("", ""));
    }

    @Test
    void anExportThatWasSavedInACodePageGoesBackInUtf8() {
        course.put("work/one_5_9001_hw.xlsx", Course.RIGHT);
        String export = EXPORT.formatted("", "").replace("One, Student", "Первый, Студент");

        course.grade("work", "--roster", course.put("export.csv", export.getBytes(Charset.forName("windows-1251"))));

        assertThat(upload()).contains("\"Первый, Студент\",5,A,20");
    }

    private String grade(String files, String export) {
        for (String stem : files.split(" ", -1)) {
            course.put("work/" + stem + ".xlsx", Course.RIGHT);
        }
        return course.grade("work", "--roster", course.put("export.csv", export))
                .err();
    }

    private String upload() {
        return course.text("upload/canvas-grades.csv");
    }
}
