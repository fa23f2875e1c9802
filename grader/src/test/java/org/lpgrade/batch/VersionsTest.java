package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.app.cli.Run;
import org.lpgrade.course.intake.Zips;

/** Work that is handed in more than once, and under more than one name. */
class VersionsTest {
    private Course course;
    private Path roster;

    @BeforeEach
    void aClassOfTwo(@TempDir Path folder) {
        course = new Course(folder);
        roster = course.put("list.csv", "id,name\n738,Student One\n176,Student Two\n");
        course.put("class/Student One.xlsx", Course.RIGHT);
        course.put("class/Student Two.xlsx", Course.SLIP);
    }

    @Test
    void theFirstCommandAgainDoesNotUndoACorrection() throws IOException {
        gradeWithCorrection();

        Run again = grade("class");

        assertThat(course.marks()).containsExactly("Student One 10", "Student Two 10");
        assertThat(again.err()).contains("latest version still counts: Student Two.");
        Elements versions = Jsoup.parse(course.text("index.html")).select("#versions p:has(a[href^=originals])");
        assertThat(versions.eachText()).containsExactly("version 1: Student Two.xlsx", "version 2: 176.xlsx counts");
        assertThat(course.bytes(versions.select("a").attr("href"))).isEqualTo(Course.SLIP);
    }

    @Test
    void theInstructorChoosesAnEarlierVersionUntilNewWorkComes() {
        gradeWithCorrection();
        course.put(
                "out/overrides.csv",
                Jsoup.parse(course.text("index.html")).select("#versions code").text());

        assertThat(grade("late").err()).contains("Student Two 10 → 9");
        assertThat(course.text("index.html")).contains("counts, by your choice");

        course.put("late/176.xlsx", Course.stamped(3, true));
        assertThat(grade("late").err()).contains("has changed since this line");
        assertThat(course.marks()).contains("Student Two review");

        course.put("out/overrides.csv", "176,version,4");
        assertThat(grade("late").err()).contains("has no version “4”", "Versions handed in: 3");
        course.put("out/overrides.csv", "");
        grade("late");
        assertThat(course.marks()).contains("Student Two 10");
    }

    @ParameterizedTest
    @CsvSource({"1, review", "2, review", "3, 10"})
    void aChoiceDoesNotHideWorkThatComesInTheSameRun(int version, String mark) {
        gradeWithCorrection();
        course.put("out/overrides.csv", "176,version," + version);
        course.put("late/176.xlsx", Course.stamped(3, true));

        grade("late");

        assertThat(course.marks()).contains("Student Two " + mark);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "late/176.xlsx",
                "late/0176.xlsx",
                "late/Two Student.xlsx",
                "late/Two_hw.xlsx",
                "late/176/hw.xlsx",
                "late/Student Two_52_assignsubmission_file/hw.xlsx",
                "class/176.xlsx"
            })
    void aLateFileJoinsItsStudentUnderAnyName(String path) {
        grade("class", "--roster", roster);
        course.put(path, Course.stamped(1, true));

        grade(path.substring(0, path.indexOf('/')));
        grade("class");

        assertThat(course.marks()).containsExactly("Student One 10", "Student Two 10");
    }

    @Test
    void aLateZipOfSeveralWorkbooksIsOneStudents() {
        grade("class", "--roster", roster);
        course.put("176.zip", Zips.zip(Map.of("a.xlsx", Course.stamped(1, true), "b.xlsx", Course.stamped(2, true))));

        grade("176.zip");

        assertThat(course.marks()).containsExactly("Student One 10", "Student Two 10");
    }

    @Test
    void aRosterJoinsTwoRowsAndBothIdsKeepWorking() {
        grade("class");
        grade(course.put("176.xlsx", Course.stamped(1, true)).toString());
        assertThat(course.marks()).containsExactly("176 10", "Student One 10", "Student Two 9");

        assertThat(grade("class", "--roster", roster).err()).contains("176 + Student Two");
        assertThat(course.marks()).containsExactly("Student One 10", "176 10");

        course.put("out/overrides.csv", "Student Two,p1,4");
        grade("class");
        assertThat(course.marks()).containsExactly("Student One 10", "176 4");
    }

    @Test
    void anIdFromAnEarlierRosterKeepsWorking() {
        grade("class", "--roster", course.put("first.csv", "id,name\n55,Student Three"));
        course.put("out/overrides.csv", "55,p1,6,On paper");
        Path second = course.put("second.csv", "id,name\ns3,Student Three");

        grade("class", "--roster", second);
        grade("class", "--roster", second);

        assertThat(course.marks()).contains("s3 6");
    }

    @Test
    void namesakesInAnLmsStayApart() {
        course.put("moodle/Student Two_102_assignsubmission_file/hw.xlsx", Course.RIGHT);
        grade("moodle", "--roster", roster);
        course.put("later/Student Two_103_assignsubmission_file/hw.xlsx", Course.SLIP);

        grade("later");

        assertThat(course.marks()).contains("102 10", "103 9");
    }

    @Test
    void anLmsNumberThatIsAnotherPersonsIdDoesNotReplaceTheirWork() {
        course.put("mail/738.xlsx", Course.RIGHT);
        grade("mail", "--roster", roster);
        course.put("moodle/Student Two_738_assignsubmission_file/hw.xlsx", Course.SLIP);

        grade("moodle");
        grade("mail");
        grade("moodle");

        assertThat(course.marks()).containsExactly("738 10", "738 (2) 9");
    }

    @Test
    void filesWhoseNamesOnlyTheGradebookExplainsKeepOneRow() {
        course.put("canvas/onestudent_5_41_hw.xlsx", Course.RIGHT);
        course.put("canvas/onestudent_5_42_notes.xlsx", Course.stamped(1, true));
        grade("canvas");
        assertThat(course.marks()).hasSize(2);
        course.put("out/overrides.csv", "onestudent_5_42_notes,p1,4");

        Run run = grade("canvas", "--roster", course.put("gradebook.csv", """
                Student,ID,SIS Login ID,Section,Homework 1 (789)
                    Points Possible,,,,10.00
                "One, Student",5,s1,A,
                """));

        assertThat(course.marks()).containsExactly("onestudent_5_41_hw review");
        assertThat(run.err()).contains("the work of onestudent_5_42_notes has changed");
    }

    @Test
    void aFileThatWouldNotOpenLeavesNoVersionBehind() throws IOException {
        grade("class");
        Path file = course.root().resolve("class/Student Two.xlsx");
        Files.delete(file);
        Files.createSymbolicLink(file, course.root().resolve("unplugged drive"));
        grade("class");
        assertThat(course.marks()).contains("Student Two unreadable");

        Files.delete(file);
        course.put("class/Student Two.xlsx", Course.SLIP);
        grade("class");

        assertThat(course.marks()).contains("Student Two 9");
        assertThat(course.text("index.html")).doesNotContain("id=\"versions\"");
    }

    @Test
    void anEditedCopyHoldsTheMarkBackUntilItIsRestored() throws IOException {
        grade("class");
        String copy = course.snapshot().keySet().stream()
                .filter(path -> path.startsWith("originals/student-two"))
                .findFirst()
                .orElseThrow();
        course.put("out/" + copy, Course.stamped(1, true));

        assertThat(grade("class/Student One.xlsx").err()).contains(copy + " is no longer the file");
        assertThat(course.marks()).contains("Student Two review");
        grade("class");
        assertThat(course.marks()).contains("Student Two 9");
    }

    private void gradeWithCorrection() {
        grade("class", "--roster", roster);
        course.put("late/176.xlsx", Course.stamped(1, true));
        grade("late");
    }

    private Run grade(String submissions, Object... options) {
        return course.grade(
                submissions,
                Stream.concat(Stream.of("--reports", "html"), Stream.of(options))
                        .toArray());
    }
}
