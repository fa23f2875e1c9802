package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.input.Limits;

class DropsTest extends OpenDesk {
    @Test
    void aWorksheetDroppedWithTheZipIsTheRoster() throws IOException {
        grade(Map.of("class.zip", Work.moodleZip(Work.RIGHT, Work.DOUBTFUL), "Grades.csv", Work.worksheet(3)));
        assertThat(exported()).containsExactly("101 graded 10", "102 review", "103 missing");
        Document finish = desk.settled("finish");
        assertThat(finish.select(".waiting a").eachText()).containsExactly("Student B (102)");
        assertThat(finish.select("#lms li").text())
                .containsSubsequence("moodle-grades.csv", "Upload grading worksheet", "moodle-feedback.zip");
        assertThat(Zips.unzip(desk.get("files/reports.zip").body())).containsKey("reports/student-a-101.html");

        desk.submit(finish, "form[action=add-pdf]");
        assertThat(Zips.unzip(desk.get("files/reports.zip").body())).containsKey("reports/student-a-101.pdf");
    }

    @Test
    void canvasWorkAsksForItsExportAndThenGetsItsSteps() {
        grade(Map.of("submissions.zip", Zips.zip(Map.of("onestudent_201_9001_hw.xlsx", Work.RIGHT))));
        assertThat(desk.settled("finish").select("#downloads").text()).contains("export its gradebook");

        String export = "Student,ID,Section,Simplex method (7)\nPoints Possible,,,20\n\"One, Student\",201,A,\n";
        desk.drop(Map.of("Grades.csv", export.getBytes(StandardCharsets.UTF_8)));
        assertThat(desk.settled("finish").select("#downloads").text())
                .containsSubsequence("canvas-grades.csv", "Import", "canvas-feedback.zip", "Re-Upload")
                .doesNotContain("export its gradebook");
        assertThat(desk.text("files/upload/canvas-grades.csv")).contains("201,A,20");
    }

    @Test
    void theRosterMayComeFirstAndABadOneIsNamed() {
        write("assignment.yaml", Work.ASSIGNMENT);
        desk.upload("bad", "list.csv", "roster", "1,2\n3,4".getBytes(StandardCharsets.UTF_8));
        assertThat(refusal(desk.post("grade", "drop", "bad", "files", "1")))
                .contains("The roster could not be used", "list.csv");

        desk.upload(
                "good", "Группа.csv", "roster", "ФИО\nСтудент Первый\nСтудент Второй".getBytes(StandardCharsets.UTF_8));
        desk.post("grade", "drop", "good", "files", "1");
        desk.drop(Map.of("Работы/Студент Первый/дз.xlsx", Work.RIGHT));
        assertThat(exported()).containsExactly("Студент Второй missing", "Студент Первый graded 10");
    }

    @Test
    void lateFilesInAFolderNamedAfterAStudentAreTheirs() {
        assertThat(grade(Map.of("class.zip", Work.moodleZip(Work.RIGHT, Work.DOUBTFUL)))
                        .select("#added"))
                .isEmpty();
        Document page = desk.drop(Map.of("102/hw.xlsx", Work.RIGHT, "102/draft.xlsx", Work.SLIP));
        assertThat(page.select("#added").text()).isEqualTo("Added last: Student B (102).");
        assertThat(exported()).containsExactly("101 graded 10", "102 graded 10");
    }

    @Test
    void aDamagedZipChangesNothingAndHoldsNothingUp() {
        grade(Map.of("a.xlsx", Work.RIGHT));
        Document page = desk.drop(Map.of("class.zip", Arrays.copyOf(Work.moodleZip(Work.RIGHT), 200)));
        assertThat(refusal(page)).contains("The cause: class.zip: the archive is damaged");
        assertThat(refusal(desk.drop(Map.of("b.xlsx", Work.RIGHT)))).isEmpty();
        assertThat(exported()).containsExactly("a graded 10", "b graded 10");
    }

    @Test
    void aFilePastTheLimitIsListedAsUnreadable() {
        grade(Map.of("a.xlsx", Work.RIGHT, "b.xlsx", new byte[Limits.FILE_BYTES + 100]));
        assertThat(exported()).containsExactly("a graded 10", "b unreadable");
        assertThat(review("b").text()).contains("50 MB");
    }

    @Test
    void aDropThatDidNotArriveWholeIsNotGraded() {
        write("assignment.yaml", Work.ASSIGNMENT);
        desk.upload("cut", "a.xlsx", "work", Work.RIGHT);
        assertThat(refusal(desk.post("grade", "drop", "cut", "files", "2"))).startsWith("Not all the files arrived");
        assertThat(desk.settled("class").select(".marks")).isEmpty();
    }

    @Test
    void aDropThatWaitedThroughACrashIsGradedAtTheNextStart() {
        write("assignment.yaml", Work.ASSIGNMENT);
        AtomicFiles.write(folder.resolve(".lpgrade-desk/waiting/1-drop/work/a.xlsx"), Work.RIGHT);
        restart();
        assertThat(desk.settled("class").select(".marks .total").eachText()).containsExactly("10 / 10");
        assertThat(folder.resolve(".lpgrade-desk/waiting")).isEmptyDirectory();
    }

    @Test
    void aCancelledRunLeavesTheEarlierResults() {
        grade(Map.of("a.xlsx", Work.RIGHT));
        Map<String, byte[]> many =
                IntStream.range(0, 2000).boxed().collect(Collectors.toMap(k -> k + ".xlsx", k -> Work.SLIP));
        desk.upload("many", "class.zip", "work", Zips.zip(many));
        desk.post("grade", "drop", "many", "files", "1");
        desk.post("cancel");
        assertThat(refusal(desk.settled("class"))).startsWith("Grading was cancelled");
        assertThat(exported()).containsExactly("a graded 10");
    }

    @Test
    void aDownloadIsRefusedRatherThanOutOfDate() throws IOException {
        grade(Map.of("a.xlsx", Work.DOUBTFUL));
        Files.delete(folder.resolve("grades.xlsx"));
        write("grades.xlsx/in the way", "");
        decide("a", "5", "");
        assertThat(desk.get("files/grades.csv").statusCode()).isGreaterThanOrEqualTo(400);
        assertThat(refusal(desk.settled("finish"))).contains("grades.xlsx");

        PathUtils.deleteDirectory(folder.resolve("grades.xlsx"));
        assertThat(exported()).containsExactly("a graded 5");
    }

    @Test
    void gradeAndTheDeskGoOnWithEachOthersFolder(@TempDir Path home) throws IOException {
        Path yaml = Files.writeString(home.resolve("homework.yaml"), Work.ASSIGNMENT);
        assertThat(Run.lpgrade(
                                "grade",
                                yaml,
                                Files.write(home.resolve("a.xlsx"), Work.DOUBTFUL),
                                "--out",
                                folder,
                                "--lang",
                                "ru")
                        .exit())
                .isZero();
        assertThat(desk.settled("start").select(".marks .badge").eachText()).containsExactly("to review");
        decide("a", "5", "");
        assertThat(exported()).containsExactly("a graded 5");
        assertThat(desk.text("files/reports/a.html")).contains("lang=\"ru\"");

        desk.submit(desk.page("edit"), "#editor", "yaml", Work.ASSIGNMENT.replace("Simplex method", "Desk's title"));
        exported();
        String decisions = read("overrides.csv");
        Files.writeString(yaml, Work.ASSIGNMENT.replace("Simplex method", "Corrected title"));
        assertThat(Run.lpgrade("grade", yaml, Files.write(home.resolve("b.xlsx"), Work.RIGHT), "--out", folder)
                        .exit())
                .isZero();
        assertThat(read("overrides.csv")).isEqualTo(decisions);
        assertThat(desk.settled("class").select(".where").text()).contains("Corrected title");
        assertThat(exported()).containsExactly("a graded 5", "b graded 10");
    }

    @Test
    void aFolderWithoutItsAssignmentAsksForIt() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        stop();
        // As an earlier release left it.
        for (String path : List.of("assignment.yaml", "originals/assignment.yaml", "originals/options.txt")) {
            Files.delete(folder.resolve(path));
        }
        write("mine.yaml", Work.ASSIGNMENT);
        start();
        Document page = desk.page("start");
        assertThat(page.select(".callout.review").text()).contains("holds the results of “homework”");
        desk.submit(
                page,
                ".neighbours",
                "file",
                page.expectFirst(".neighbours button").val());
        assertThat(exported()).containsExactly("a graded 10");
    }

    @Test
    void aFolderOfAssignmentsIsListedAndTakesAnother() {
        write("first/assignment.yaml", Work.ASSIGNMENT);
        restart();
        assertThat(desk.page("assignments").select(".choices b").eachText()).containsExactly("Simplex method");
        desk.post("pick", "set", "homework-1");
        assertThat(folder.resolve("assignment-1/assignment.yaml")).exists();
        assertThat(desk.page("../first/start").expectFirst("h1").text()).isEqualTo("Simplex method");
        assertThat(desk.page("assignments").select(".choices b")).hasSize(2);
    }
}
