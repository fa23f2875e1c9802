package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;
import org.lpgrade.course.intake.Zips;

/** Round trips: what the LMS exports goes in, and comes back with nothing changed but the final marks. */
class UploadsTest {
    private static final String ENGLISH = "\uFEFF" + """
            Identifier,"Full name",Status,Grade,"Maximum grade","Grade can be changed","Last modified (grade)","Feedback comments"
            "Participant 101","Student One","Submitted for grading",%s,10.00,Yes,-,%s
            "Participant 102","Student Two","Submitted for grading",4.00,10.00,Yes,"Monday, 1 June 2026, 9:00 AM","Two ""lines""
            of mine"
            "Participant 103","Student Three","Submitted for grading",,10.00,Yes,-,
            "Participant 104","Student Four","Submitted for grading",3.00,10.00,No,-,
            "Participant 105","'=Student Five","No submission",,10.00,Yes,-,
            """;
    private static final String RUSSIAN = """
            Идентификатор;Полное имя;Оценка;Максимальная оценка;Последнее изменение (оценка);Отзыв в виде комментария\r
            Участник102;Student Two;;100,00;-;\r
            Участник101;Student One;%s;100,00;-;%s""";
    private static final String CANVAS = """
            Student,ID,SIS Login ID,Section,Homework 10 (788),%s (789),Current Score%s\r
            ,,,,Manual Posting,,%s\r
                Points Possible,,,,5.00,20.00,(read only)%s\r
            "One, Student",201,s1,A,4.50,%s,90.0%s\r
            "Two, Student",202,s2,A,,7.00,35.0%s\r
            "Three, Student",203,s3,A,,EX,%s\r
            """;

    private Course course;

    @BeforeEach
    void download(@TempDir Path folder) {
        course = new Course(folder);
        course.put(
                "moodle.zip",
                Zips.zip(Map.of(
                        "Student One_101_assignsubmission_file/hw.xlsx", Course.RIGHT,
                        "Student Two_102_assignsubmission_file/hw.xlsx", Course.DOUBTFUL,
                        "Student Three_103_assignsubmission_file/scan.pdf", Course.SCAN,
                        "Student Four_104_assignsubmission_file/hw.xlsx", Course.RIGHT)));
        course.put(
                "canvas.zip",
                Zips.zip(Map.of(
                        "onestudent_LATE_201_9001_hw-1.xlsx", Course.RIGHT,
                        "twostudent_202_9002_hw.xlsx", Course.DOUBTFUL,
                        "threestudent_203_9003_work.zip", Zips.zip(Map.of("hw.xlsx", Course.RIGHT)),
                        "fourstudent_204_9004_scan.pdf", Course.SCAN)));
    }

    @Test
    void anEnglishMoodleWorksheet() throws IOException {
        Run run = course.grade("moodle.zip", "--roster", course.put("worksheet.csv", ENGLISH.formatted("", "")));

        assertThat(course.text("upload/moodle-grades.csv")).isEqualTo(ENGLISH.formatted("10", "lpgrade: p1 10/10"));
        assertThat(course.statuses()).contains("105 missing");
        assertThat(run.err()).contains("locked or excused them: Student Four (104)");
        Map<String, byte[]> feedback = Zips.unzip(course.bytes("upload/moodle-feedback.zip"));
        assertThat(feedback)
                .containsOnlyKeys(
                        "Student One_101_assignsubmission_file_feedback.html",
                        "Student One_101_assignsubmission_file_feedback.xlsx",
                        "Student Three_103_assignsubmission_file_feedback.html",
                        "Student Four_104_assignsubmission_file_feedback.html",
                        "Student Four_104_assignsubmission_file_feedback.xlsx");
        assertThat(feedback.get("Student One_101_assignsubmission_file_feedback.html"))
                .isEqualTo(course.bytes("reports/student-one-101.html"));
    }

    @Test
    void aRussianMoodleWorksheetThatExcelHasSavedAgain() {
        Charset windows = Charset.forName("windows-1251");
        course.put("out/overrides.csv", "student;problem;score;comment\n101;p1;7,25;Δ < 0; верно");
        Path worksheet = course.put(
                "worksheet.csv",
                RUSSIAN.formatted("50,00", "Мой отзыв. lpgrade: p1 5/10").getBytes(windows));

        Run run = course.grade("moodle.zip", "--roster", worksheet, "--lang", "ru");

        assertThat(new String(course.bytes("upload/moodle-grades.csv"), windows))
                .isEqualTo(RUSSIAN.formatted("72.5", "\"Мой отзыв. lpgrade: p1 7,25/10 (&#916; &lt; 0, верно)\""));
        assertThat(run.err())
                .contains("10 → 100", "Student One (101) 50 → 72.5", "Student Four (104); Student Three (103)");
    }

    @Test
    void aFileThatCameByMailReachesTheWorksheetAndTheFeedback() throws IOException {
        course.grade("moodle.zip", "--roster", course.put("worksheet.csv", ENGLISH.formatted("", "")));
        course.put("mail/103.xlsx", Course.RIGHT);
        course.put("mail/Five.xlsx", Course.RIGHT);

        course.grade("mail");

        assertThat(course.text("upload/moodle-grades.csv"))
                .contains("Three\",\"Submitted for grading\",10,", "\"No submission\",10,");
        assertThat(Zips.unzip(course.bytes("upload/moodle-feedback.zip")))
                .containsKeys(
                        "Student Three_103_assignsubmission_file_feedback.xlsx",
                        "Student Five_105_assignsubmission_file_feedback.html");
    }

    @Test
    void aWorksheetOnAScaleIsLeftEmpty() {
        String worksheet = ENGLISH.formatted("", "").replace("\"Maximum grade\"", "Scale");

        assertThat(course.grade("moodle.zip", "--roster", course.put("worksheet.csv", worksheet))
                        .err())
                .contains("graded on a scale");
        assertThat(course.text("upload/moodle-grades.csv")).isEqualTo(worksheet);
    }

    @Test
    void aCanvasExport() throws IOException {
        Run run = course.grade("canvas.zip", "--roster", course.put("export.csv", canvas("Homework 1", "")));

        assertThat(course.text("upload/canvas-grades.csv")).isEqualTo(canvas("Homework 1", "20"));
        assertThat(course.student("201").get("name").asString()).isEqualTo("One, Student");
        assertThat(run.err()).contains("“Homework 1 (789)”", "there is none for: fourstudent (204)");
        Map<String, byte[]> feedback = Zips.unzip(course.bytes("upload/canvas-feedback.zip"));
        assertThat(feedback).containsOnlyKeys("onestudent_LATE_201_9001_hw-1.xlsx", "threestudent_203_9003_work.zip");
        assertThat(Zips.unzip(feedback.get("threestudent_203_9003_work.zip")))
                .containsOnlyKeys("feedback.html", "feedback.xlsx");
    }

    @Test
    void aCanvasExportWithoutTheAssignmentGetsANewColumn() {
        Run run = course.grade("canvas.zip", "--roster", course.put("export.csv", canvas("Quiz", "")));

        assertThat(course.text("upload/canvas-grades.csv"))
                .isEqualTo(CANVAS.formatted("Quiz", ",Homework 1", ",", ",10", "", ",10", ",", ",10"));
        assertThat(run.err()).contains("a new column");
    }

    private static String canvas(String title, String score) {
        return CANVAS.formatted(title, "", "", "", score, "", "", "");
    }
}
