package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.input.Limits;
import org.lpgrade.input.csv.Csv;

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

    @ParameterizedTest
    @ValueSource(
            strings = {"12.xlsx", "Student Twelve.xlsx", "12/hw.xlsx", "Student B_102_assignsubmission_file/hw.xlsx"})
    void workIsThePickedStudentsWhateverItsName(String name) {
        dropRoster("id,name\n7,Student Seven\n12,Student Twelve\n21/3,Student Zero\n");
        desk.dropFor("7", Map.of(name, Work.DOUBTFUL));
        desk.dropFor("21/3", Map.of(name, Work.RIGHT));
        assertThat(exported()).containsExactly("7 review", "12 missing", "21/3 graded 10");

        desk.dropFor("7", Map.of(name, Work.RIGHT, "21.xlsx", Work.SLIP));
        assertThat(exported()).containsExactly("7 graded 10", "12 missing", "21/3 graded 10");
    }

    @Test
    void aFileByMailReachesTheWorksheetOfSomeoneWhoSentNothing() {
        grade(Map.of("class.zip", Work.moodleZip(Work.DOUBTFUL), "Grades.csv", Work.worksheet(2)));
        desk.dropFor("102", Map.of("101.xlsx", Work.RIGHT));
        assertThat(exported()).containsExactly("101 review", "102 graded 10");
        assertThat(Csv.read(desk.get("files/upload/moodle-grades.csv").body()).rows())
                .extracting(row -> row.get(3))
                .containsExactly("Grade", "", "10");
    }

    @Test
    void aPickedStudentWhoIsNotThereMakesNoNewOne() {
        grade(Map.of("a.xlsx", Work.RIGHT));
        assertThat(refusal(desk.dropFor("b", Map.of("a.xlsx", Work.SLIP)))).contains("no student with the id \"b\"");
        assertThat(exported()).containsExactly("a graded 10");
    }

    @Test
    void anUploadOutlivesAFaultThatIsNotItsOwn() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        write("overrides.csv", "student,problem,comment\na,p1,No column of scores\n");
        assertThat(refusal(desk.drop(Map.of("b.xlsx", Work.RIGHT)))).contains("overrides.csv");
        Files.delete(folder.resolve("overrides.csv"));
        assertThat(exported()).containsExactly("a graded 10", "b graded 10");
    }

    @Test
    void anUploadThatIsHeldUpCanBeDiscarded() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder.resolve("originals"), "*.xlsx")) {
            Files.delete(copies.iterator().next());
        }
        assertThat(refusal(desk.drop(Map.of("b.xlsx", Work.RIGHT))))
                .contains("no longer has the work of a", "Your upload is kept");
        Document held = desk.drop(Map.of("a.xlsx", Work.RIGHT));
        desk.post("discard", "drop", held.expectFirst("#discard").val());
        assertThat(exported()).containsExactly("a graded 10");
    }

    @Test
    void theDropsBehindABadOneAreGraded() {
        write("assignment.yaml", Work.ASSIGNMENT);
        leaveWaiting("1-drop", "class.zip", Arrays.copyOf(Work.moodleZip(Work.RIGHT), 200));
        leaveWaiting("2-drop", "b.xlsx", Work.RIGHT);
        Document page = desk.settled("class");
        assertThat(refusal(page)).contains("the archive is damaged");
        assertThat(page.select(".marks .total").eachText()).containsExactly("10 / 10");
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
        leaveWaiting("1-drop", "a.xlsx", Work.RIGHT);
        restart();
        assertThat(desk.settled("class").select(".marks .total").eachText()).containsExactly("10 / 10");
        assertThat(folder.resolve(".lpgrade-desk/waiting")).isEmptyDirectory();
    }

    @Test
    void aCancelledRunLeavesTheEarlierResultsAndTheLaterDrops() {
        grade(Map.of("a.xlsx", Work.RIGHT));
        Map<String, byte[]> many =
                IntStream.range(0, 2000).boxed().collect(Collectors.toMap(k -> k + ".xlsx", k -> Work.SLIP));
        leaveWaiting("1-drop", "class.zip", Zips.zip(many));
        leaveWaiting("2-drop", "b.xlsx", Work.RIGHT);
        desk.get("class");
        desk.post("cancel");
        assertThat(refusal(desk.settled("class"))).startsWith("Grading was cancelled");
        assertThat(exported()).containsExactly("a graded 10", "b graded 10");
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
    void aFolderOfAssignmentsIsListedAndTakesAnother() {
        write("first/assignment.yaml", Work.ASSIGNMENT);
        restart();
        assertThat(desk.page("assignments").select(".choices b").eachText()).containsExactly("Simplex method");
        desk.post("pick", "set", "homework-1");
        assertThat(folder.resolve("assignment-1/assignment.yaml")).exists();
        assertThat(desk.page("../first/start").expectFirst("h1").text()).isEqualTo("Simplex method");
        assertThat(desk.page("assignments").select(".choices b")).hasSize(2);
    }

    private void dropRoster(String text) {
        write("assignment.yaml", Work.ASSIGNMENT);
        desk.upload("roster", "list.csv", "roster", text.getBytes(StandardCharsets.UTF_8));
        desk.post("grade", "drop", "roster", "files", "1");
        desk.settled("class");
    }
}
