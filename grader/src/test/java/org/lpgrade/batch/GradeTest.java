package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;
import org.lpgrade.course.intake.Zips;

/** One run of grade, through the command line. */
class GradeTest {
    private Course course;

    @BeforeEach
    void aClassWithEachOutcome(@TempDir Path folder) {
        course = new Course(folder);
        course.put("class/one.xlsx", Course.RIGHT);
        course.put("class/two.xlsx", Course.DOUBTFUL);
        course.put("class/three.pdf", Course.SCAN);
    }

    @Test
    void printsTheMarksAndWhatToOpenNext() {
        Run run = course.grade(
                "class", "--roster", course.put("class/list.csv", "name,group\none,A\ntwo,A\nthree,B\nfour,B\n"));

        assertThat(course.statuses()).containsExactly("four missing", "one graded", "three unreadable", "two review");
        assertThat(run.out())
                .containsPattern("one +10 +10/10  graded")
                .containsPattern("three +unreadable: This is a PDF")
                .containsPattern("two +0\\? +0\\?/10  to review")
                .contains(
                        "1 graded, 1 to review, 1 unreadable, 1 missing.",
                        course.out().resolve("index.html").toString());
        assertThat(run.err()).isEmpty();
        assertThat(course.student("three").get("message").asString()).contains("PDF");
    }

    @Test
    void theClassPageNamesEveryoneWhomTheTerminalLeavesOut() {
        for (int number = 1; number <= 12; number++) {
            course.put("strangers/scan " + number + ".pdf", Course.SCAN);
        }

        Run run = course.grade("strangers", "--roster", course.put("list.csv", "name\none"));

        assertThat(run.err()).contains("on the roster (12)", "scan 10; …");
        assertThat(course.text("index.html")).contains("scan 10; scan 11; scan 12.");
    }

    @Test
    void accountsForEveryFileOfAStudent() {
        course.put("class/four/work.zip", Zips.zip(Map.of("hw.xlsx", Course.RIGHT, "scan.pdf", Course.SCAN)));

        course.grade("class");

        assertThat(course.student("four").get("files").toString())
                .isEqualTo("[\"work.zip/hw.xlsx\",\"work.zip/scan.pdf\"]");
        assertThat(course.student("four").at("/unread/0/file").asString()).isEqualTo("work.zip/scan.pdf");
        assertThat(course.student("four").get("score").asInt()).isEqualTo(10);
    }

    @Test
    void writesTheReportsThatWereAskedForAndDeletesItsOlderOnes() throws IOException {
        course.grade("class/one.xlsx");
        course.put("out/reports/my-notes.txt", "mine");
        assertThat(course.snapshot())
                .containsKeys("reports/one.html", "reports/one.xlsx")
                .doesNotContainKey("reports/one.pdf");

        course.grade("class/one.xlsx", "--reports", "pdf");

        assertThat(course.snapshot().keySet())
                .filteredOn(path -> path.startsWith("reports/"))
                .containsExactly("reports/my-notes.txt", "reports/one.pdf");
        assertThat(course.tryToGrade("class", "--reports", "docx").exit()).isEqualTo(2);
    }

    @Test
    void gradesCsvFollowsTheLanguagesSettingsAndKeepsAProvisionalScoreApart() {
        course.put("out/overrides.csv", "student,problem,score,comment\none,p1,7.5,\n");

        course.grade("class");
        assertThat(course.text("grades.csv"))
                .startsWith("\uFEFFid,name,group,variant,status,score,max,provisional,p1,note,report\r\n")
                .contains("one,one,,,graded,7.5,10,,7.5,,reports/one.html\r\n", "two,two,,,review,,10,0,,");

        course.grade("class", "--lang", "ru");
        assertThat(course.text("grades.csv")).contains("one;one;;;graded;7,5;10;;7,5;;reports/one.html\r\n");
    }

    @Test
    void aNameStaysTextEverywhereAndNeverDecidesWhereWeWrite() throws IOException {
        course.put(
                "odd.zip",
                Zips.zip(Map.of(
                        "=1+2;=3.xlsx",
                        Course.RIGHT,
                        "<img src=x>\u001b[2J.xlsx",
                        Course.SLIP,
                        "../../Первый.xlsx",
                        Course.RIGHT,
                        "первый.xlsx",
                        Course.RIGHT,
                        "CON.exe",
                        Course.SCAN)));

        Run run = course.grade("odd.zip", "--reports", "html");

        assertThat(run.out()).doesNotContain("\u001b");
        assertThat(course.text("grades.csv")).contains("\n'=1+2;'=3,");
        assertThat(course.text("index.html")).doesNotContain("<img").contains("&lt;img src=x&gt;");
        assertThat(course.snapshot().keySet())
                .allMatch(path -> path.matches("([a-z]+/)?[a-z0-9.-]+") && !path.endsWith(".exe"))
                .contains("reports/pervyi.html", "reports/pervyi-2.html", "reports/student-con.html");
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(course.bytes("grades.xlsx")))) {
            Sheet marks = workbook.getSheet("Marks");
            assertThat(marks.getRow(2).getCell(1).getCellType()).isEqualTo(CellType.STRING);
            assertThat(marks.getRow(2).getCell(1).getStringCellValue()).isEqualTo("=1+2;=3");
            assertThat(marks.getRow(2).getCell(5).getNumericCellValue()).isEqualTo(10);
        }
    }

    @Test
    void workOnAnotherVariantGoesToReviewAndAnOverrideCanNameTheVariant() {
        course.put("homework.yaml", Course.ASSIGNMENT + """
                    variant: 1
                  - {id: p2, variant: 2, maximize: x1 + 3x2, subject_to: [4x1 + 5x2 <= 21, 6x1 + 9x2 <= 50]}
                """);
        course.put("out/overrides.csv", "three,p2,6,marked from the scan");

        course.grade("class", "--roster", course.put("list.csv", "name;variant\none;2\n"));

        assertThat(course.student("one").get("status").asString()).isEqualTo("review");
        assertThat(course.student("one").toString()).contains("other-variant");
        assertThat(course.text("grades.csv")).contains("#1", "three,three,,2,graded,6,10,,6,");
    }

    @Test
    void anOutputFolderInsideTheSubmissionsIsNoStudent() {
        Path out = course.root().resolve("class/results");
        for (int run = 0; run < 2; run++) {
            assertThat(Run.lpgrade("grade", course.root().resolve("homework.yaml"), out.getParent(), "--out", out)
                            .out())
                    .contains("1 graded, 1 to review, 1 unreadable.");
        }
    }

    @Test
    void refusesToWriteAmongTheSubmissions() {
        course.put("out/reports/one.xlsx", Course.SLIP);

        assertThat(course.tryToGrade("out").err()).contains("among the submissions");
        assertThat(course.tryToGrade("out/reports").exit()).isEqualTo(2);
        assertThat(course.bytes("reports/one.xlsx")).isEqualTo(Course.SLIP);
    }

    @Test
    void aRefusedRunLeavesNoFolder() {
        assertThat(course.tryToGrade("class", "--roster", "absent.csv").err()).contains("absent.csv: no such file");
        assertThat(Files.exists(course.out())).isFalse();
    }
}
