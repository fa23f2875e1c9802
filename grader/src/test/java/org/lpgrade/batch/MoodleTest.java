package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.course.intake.Zips;

/** What Moodle needs in order to take each mark, and what the instructor must hear when it will not. */
class MoodleTest {
    private static final String ONE = """
            Identifier,Full name,Status,Grade,Maximum grade,Last modified (grade)
            Participant 1,Student One,%s,%s,10.00,"%s"
            """;
    private static final String TEAMS = """
            Идентификатор,Полное имя,Группа,Оценка,Статус,Группы,Оценка,Максимальная оценка,Последнее изменение (оценка)
            Участник1,Студент Первый,Б-21,5,-,Бригада 1.11,%1$s,10,-
            Участник2,Студент Второй,Б-21,5,-,Бригада 1.11,%1$s,10,-
            Участник45,Студент Третий,Б-21,5,-,Бригада 11.1,%2$s,10,-
            Участник4,Студент Четвёртый,Б-21,5,-,Группа по умолчанию,%1$s,10,-
            """;

    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private Course course;

    @BeforeEach
    void start(@TempDir Path folder) {
        course = new Course(folder);
    }

    @Test
    void eachTeamGetsItsOwnMarkAndTheRiskToItsFeedbackIsNamed() throws IOException {
        handIn("Бригада 1.11_45", Course.RIGHT);
        handIn("Бригада 11.1_46", Course.DOUBTFUL);
        handIn("Группа по умолчанию", Course.RIGHT);

        String said = grade(TEAMS.formatted("", ""));

        assertThat(upload()).isEqualTo(TEAMS.formatted("10", ""));
        assertThat(said)
                .contains(
                        "Moodle 4.1 takes",
                        "that group's id: Студент Третий.",
                        "no group id for them: Студент Четвёртый");
        assertThat(Zips.unzip(course.bytes("upload/moodle-feedback.zip")).keySet())
                .allMatch(name -> name.contains("_45_"));
    }

    @Test
    void aCopyForEachMemberIsNoCopyingAndNoRiskToFeedback() {
        handIn("Бригада 1.11-Студент Первый_1", Course.RIGHT);
        handIn("Бригада 1.11-Студент Второй_2", Course.RIGHT);
        handIn("Группа по умолчанию-Студент Четвёртый_4", Course.RIGHT);

        assertThat(grade(TEAMS.formatted("", ""))).doesNotContain("4.1");
        assertThat(upload()).isEqualTo(TEAMS.formatted("10", ""));
        String page = course.text("index.html");
        assertThat(page.substring(page.indexOf("id=\"copying\"")).split("</section>", 2)[0])
                .contains("Студент Второй", "Студент Четвёртый")
                .doesNotContain("Студент Первый");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            пятница, 18 декабря 2026, 14:05        | 2026-12-18 14:05
            Пятница, 1 Май 2026, 09:00             | 2026-05-01 09:00
            воскресенье, 1 марта 2026 г., 0:30     | 2026-03-01 00:30
            Monday, 1 June 2026, 12:10\u202FAM     | 2026-06-01 00:10
            Monday, 1 June 2026, 9:00 PM           | Monday, 1 June 2026, 9:00 PM
            -                                      | -
            """)
    void aDateGoesBackInAFormThatMoodleCanRead(String downloaded, String uploaded) {
        handIn("Student One_1", Course.RIGHT);

        assertThat(grade(ONE.formatted("-", "", downloaded))).doesNotContain("stale");
        assertThat(upload()).isEqualTo(ONE.formatted("-", "10", uploaded));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Draft (not submitted)                                    | -          | as a draft that was never submitted: Student One (1)
            Черновик (не представлен)                                | -          | as a draft
            Submitted for grading - 2 days late                      | -          | for it: Student One (1) — Submitted for grading - 2 days late
            Ответы для оценки - Срок выполнения закончился 1 ч назад | -          | Handed in late
            Submitted for grading                                    | вчера днём | skip them as stale: Student One
            """)
    void whatTheRowTellsIsPassedOnAndTheMarkStands(String status, String date, String notice) {
        handIn("Student One_1", Course.RIGHT);

        assertThat(grade(ONE.formatted(status, "", date))).contains(notice);
        assertThat(upload()).isEqualTo(ONE.formatted(status, "10", date));
    }

    @Test
    void aPlainWorksheetNeedsNoNotice() {
        handIn("Student One_1", Course.RIGHT);

        assertThat(grade(ONE.formatted("Submitted for grading", "", "-")))
                .doesNotContain("Moodle", "worksheet", "late");
    }

    @Test
    void anAssignmentThatTakesNoGrade() {
        handIn("Student One_1", Course.RIGHT);

        assertThat(grade("Identifier,Full name,Grade,Last modified (grade)\nParticipant 1,Student One,,-"))
                .contains("takes no grade");
    }

    @Test
    void aWorksheetThatWasSavedAgainNeedsOtherSettingsOnImport() {
        handIn("Student One_1", Course.RIGHT);
        Charset windows = Charset.forName("windows-1251");
        String saved = ONE.replace(',', ';');

        assertThat(grade(("sep=;\n" + saved.formatted("Оценено", "", "-")).getBytes(windows)))
                .contains("choose the encoding WINDOWS-1251", "choose the semicolon");
        assertThat(new String(course.bytes("upload/moodle-grades.csv"), windows))
                .isEqualTo(saved.formatted("Оценено", "10", "-"));
    }

    @Test
    void whoeverReachesNoRowIsNamedWithTheReason() {
        handIn("Другой Слушатель_1", Course.RIGHT);
        handIn("Student Nine_9", Course.RIGHT);
        course.put("work/Nobody.xlsx", Course.RIGHT);

        assertThat(grade(ONE.formatted("-", "", "-")))
                .contains(
                        "beside another name (1): Другой Слушатель (1)",
                        "no row with their number (1): Student Nine (9)",
                        "fits no one on the roster (1): Nobody");
        assertThat(upload()).isEqualTo(ONE.formatted("-", "", "-"));
    }

    @Test
    void aPlainListGivesNoUpload() {
        handIn("Student One_1", Course.RIGHT);

        assertThat(grade("name\nStudent One")).contains("No marks are ready for Moodle", "Student One (1)");
    }

    private void handIn(String folder, byte[] workbook) {
        entries.put(folder + "_assignsubmission_file/hw.xlsx", workbook);
    }

    private String grade(String worksheet) {
        return grade(worksheet.getBytes(StandardCharsets.UTF_8));
    }

    private String grade(byte[] worksheet) {
        course.put("work/download.zip", Zips.zip(entries));
        return course.grade("work", "--roster", course.put("worksheet.csv", worksheet))
                .err();
    }

    private String upload() {
        return course.text("upload/moodle-grades.csv");
    }
}
