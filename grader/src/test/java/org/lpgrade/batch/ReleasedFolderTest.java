package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;
import org.lpgrade.course.intake.Zips;

/**
 * An output folder that the first release wrote, with ledger format 1. It graded class/ with a Moodle worksheet, then
 * with overrides for 102, 103 and 104, then late files for 101 and 103. So the override of 103 is out of date.
 */
class ReleasedFolderTest {
    private static final List<String> MARKS =
            List.of("105 unreadable", "104 7", "101 10", "106 9", "103 review", "102 9");

    private Course course;

    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException {
        course = new Course(folder);
        try (InputStream zip = getClass().getResourceAsStream("/output-of-format-1.zip")) {
            Zips.unzip(zip.readAllBytes()).forEach((path, content) -> {
                if (!path.endsWith("/")) {
                    course.put(path, content);
                }
            });
        }
        assertThat(course.marks()).isEqualTo(MARKS);
    }

    @Test
    void opensWithEveryMarkFileAndOverride() throws IOException {
        Map<String, Integer> before = course.snapshot();
        List<String> uploaded = uploadedGrades();

        for (int run = 0; run < 2; run++) {
            Run rerun = course.grade("class/Student Six_106_assignsubmission_file", "--reports", "html");

            assertThat(course.marks()).isEqualTo(MARKS);
            assertThat(uploadedGrades()).isEqualTo(uploaded);
            assertThat(rerun.err())
                    .contains("row 3: the work of 103 has changed")
                    .doesNotContain("→");
        }
        assertThat(course.snapshot().keySet()).containsAll(before.keySet());
        assertThat(course.text("reports/student-two-102.html")).contains("From the scan");
    }

    @Test
    void takesALateFileAndKeepsTheWorkThatItFollows() throws IOException {
        Run late = course.grade(course.put("106.xlsx", Course.RIGHT).toString());
        course.grade("class/Student Six_106_assignsubmission_file");

        assertThat(late.err()).contains("Student Six (106) 9 → 10");
        assertThat(course.marks()).contains("106 10").hasSize(6);
        assertThat(course.out().resolve("originals/student-six-106.d340be46b16a.csv"))
                .exists();
    }

    @Test
    void itsOverridesReturnToReviewWhenThePointsChange() {
        course.put("homework.yaml", Course.ASSIGNMENT + "    points: 20\n");

        course.grade("class/Student Six_106_assignsubmission_file");

        assertThat(course.marks()).contains("101 20", "102 unreadable", "104 missing");
    }

    private List<String> uploadedGrades() {
        return course.csv("upload/moodle-grades.csv").stream()
                .map(row -> row.get("Grade"))
                .toList();
    }
}
