package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;

class KeyCopyTest {
    @Test
    void aCopyOfTheKeyKeepsItsMarkAndIsListedFirstInEveryRun(@TempDir Path folder) throws IOException {
        Course course = new Course(folder);
        Run.lpgrade("key", folder.resolve("homework.yaml"), "--formats", "xlsx", "--lang", "ru", "--out", folder);
        course.put("work/Student Three.xlsx", Files.readAllBytes(folder.resolve("key.xlsx")));
        course.put("work/Student One.xlsx", Course.SLIP);
        course.put("work/Student Two.xlsx", Course.SLIP);
        course.put("late/Student Four.xlsx", Course.RIGHT);

        course.grade("work");
        course.grade("late");

        String page = course.text("index.html");
        assertThat(page.substring(page.indexOf("id=\"copying\"")).split("</section>", 2)[0])
                .containsSubsequence("Student Three", "own sentences", "Student Three.xlsx: p1!", "Student One")
                .doesNotContain("Student Four");
        assertThat(course.statuses()).contains("Student Three graded");
    }
}
