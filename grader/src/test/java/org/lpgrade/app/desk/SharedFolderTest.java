package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;
import org.lpgrade.course.intake.Zips;

/** A folder that {@code grade} writes to as well. */
class SharedFolderTest extends OpenDesk {
    @TempDir
    Path home;

    @Test
    void gradeAndTheDeskGoOnWithEachOthersFolder() throws IOException {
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
    void theOpenDeskTakesUpWhatGradeAddsByTheSameAssignment() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        gradeOutside(Work.ASSIGNMENT, "html");
        assertThat(desk.settled("class").select(".marks .total")).hasSize(2);
        assertThat(exported()).containsExactly("a graded 10", "b graded 10");
    }

    @Test
    void theTimesOfFilesDoNotDecideWhichAssignmentCounts() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        gradeOutside(Work.ASSIGNMENT.replace("Simplex method", "Given to grade"), "html");
        Files.setLastModifiedTime(folder.resolve("originals/assignment.yaml"), FileTime.from(Instant.EPOCH));
        assertThat(title()).contains("Given to grade");

        write("assignment.yaml", Work.ASSIGNMENT.replace("Simplex method", "From an editor"));
        Files.setLastModifiedTime(folder.resolve("assignment.yaml"), FileTime.from(Instant.EPOCH));
        assertThat(title()).contains("From an editor");
    }

    @Test
    void aSupersededTextCountsAgainOnceItIsSavedOrGradedBy() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        String other = Work.ASSIGNMENT.replace("Simplex method", "Given to grade");
        gradeOutside(other, "html");
        assertThat(title()).contains("Given to grade");
        desk.submit(desk.page("edit"), "#editor", "yaml", Work.ASSIGNMENT);
        assertThat(title()).contains("Simplex method");

        gradeOutside(other, "html");
        assertThat(title()).contains("Given to grade");
        gradeOutside(Work.ASSIGNMENT, "html");
        assertThat(title()).contains("Simplex method");
    }

    @Test
    void aFolderOfAnEarlierReleaseKeepsItsKindsOfReport() throws IOException {
        gradeOutside(Work.ASSIGNMENT, "pdf,xlsx");
        Files.delete(folder.resolve("originals/options.txt"));
        Files.move(folder.resolve("originals/assignment.yaml"), folder.resolve("assignment.yaml"));
        assertThat(Zips.unzip(desk.get("files/reports.zip").body()))
                .containsOnlyKeys("reports/b.pdf", "reports/b.xlsx");
    }

    private void gradeOutside(String assignment, String reports) throws IOException {
        Path yaml = Files.writeString(home.resolve("homework.yaml"), assignment);
        Path work = Files.write(home.resolve("b.xlsx"), Work.RIGHT);
        Run run = Run.lpgrade("grade", yaml, work, "--out", folder, "--reports", reports);
        assertThat(run.exit()).as(run.err()).isZero();
    }

    private String title() {
        return desk.settled("class").select(".where").text();
    }
}
