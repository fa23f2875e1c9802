package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.cli.Run;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.store.FilesInUseException;
import org.lpgrade.store.LastRun;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.ResultCache;
import org.lpgrade.store.StagedOutput;

/** Runs into a folder that already holds results, and runs that fail. */
class RerunTest {
    private static final Assignment ASSIGNMENT = AssignmentReader.parse("homework.yaml", Course.ASSIGNMENT);

    private final Grader grader = new Grader(ASSIGNMENT);
    private Course course;

    @BeforeEach
    void gradeTheClass(@TempDir Path folder) {
        course = new Course(folder);
        course.put("class/one.xlsx", Course.SLIP);
        course.put("class/two.zip", "damaged");
        course.put("late/three.xlsx", Course.RIGHT);
        course.grade("class", "--reports", "html", "--roster", course.put("list.csv", "name\none\ntwo\nthree\nfour"));
    }

    @Test
    void aLateFileJoinsTheOthersWhoseSubmissionsAndRosterAreGone() throws IOException {
        String before = course.student("one") + " " + course.student("two");
        for (String file : List.of("class/one.xlsx", "class/two.zip", "list.csv")) {
            Files.delete(course.root().resolve(file));
        }

        Run run = course.grade("late/three.xlsx");

        assertThat(course.statuses()).containsExactly("four missing", "one graded", "three graded", "two unreadable");
        assertThat(course.student("one") + " " + course.student("two")).isEqualTo(before);
        assertThat(run.err()).contains("Kept from earlier runs", "one; two");
    }

    @Test
    void saysWhenNewWorkOrANewAssignmentChangesAScore() {
        course.put("late/one.xlsx", Course.RIGHT);
        assertThat(course.grade("late/one.xlsx").err())
                .containsPattern("the earlier work is kept, for: one [\\d.]+ → 10");

        course.put("homework.yaml", Course.ASSIGNMENT + "    points: 5\n");
        assertThat(course.grade("late/three.xlsx").err()).containsPattern("another mark.*one 10/10 → 5/5");
    }

    @Test
    void freshForgetsTheOthersButDeletesNoStudentsFile() throws IOException {
        course.grade("late", "--fresh");

        assertThat(course.statuses()).containsExactly("three graded");
        assertThat(course.snapshot().keySet()).noneMatch(path -> path.startsWith("reports/one"));
        assertThat(course.originals()).contains(Arrays.hashCode(Course.SLIP));
    }

    @Test
    void refusesAnotherAssignmentsFolderEvenWithoutItsLedger() throws IOException {
        course.put("homework.yaml", Course.ASSIGNMENT.replace("homework-1", "homework-2"));
        assertRefused(2, "holds the results of the assignment \"homework-1\"");

        Files.delete(course.out().resolve(OutputFolder.LEDGER));
        assertRefused(2, "holds the results of the assignment \"homework-1\"");
    }

    @Test
    void refusesToLoseAStudentWhoseCopyIsGone() throws IOException {
        Files.delete(course.out()
                .resolve(course.snapshot().keySet().stream()
                        .filter(path -> path.startsWith("originals/one."))
                        .findFirst()
                        .orElseThrow()));
        assertRefused(2, "no longer has the work of one.");

        Files.delete(course.out().resolve(OutputFolder.LEDGER));
        assertRefused(2, "no longer has the work of one; two.");
        course.grade("class");
    }

    @Test
    void opensALedgerOfFormatOneAndRefusesANewerOrAStrayOne() throws IOException {
        String ledger = """
                {"format":1,"assignment":"homework-1","students":[{"id":"201","name":"onestudent","score":"10","lms":"canvas",
                "number":"201","late":true,"attachments":[{"entry":"onestudent_LATE_201_9001_hw.xlsx","file":"hw.xlsx"}],
                "files":[{"name":"hw.xlsx","sha256":"ab","path":"originals/a.xlsx"},
                {"name":"b.zip","trouble":"archive-too-deep","facts":{"limit":"3"}}]}],
                "roster":{"name":"list.csv","sha256":"cd","path":"originals/b.csv"},
                "overrides":{"201\\tp1\\t7\\t":"other work"},"written":["originals/a.xlsx","originals/b.csv"]}""";
        course.put("out/originals/a.xlsx", Course.RIGHT);
        course.put("out/originals/b.csv", "name\nfive");
        course.put("out/overrides.csv", "201,p1,7");

        course.put("out/originals/ledger.json", ledger.replace("\"format\":1", "\"format\":3"));
        assertRefused(2, "newer lpgrade");
        course.put("out/originals/ledger.json", ledger.replace("originals/b.csv", "../list.csv"));
        assertRefused(2, "is damaged");
        course.put("out/originals/ledger.json", ledger);
        course.grade("late");

        assertThat(course.statuses()).containsExactly("five missing", "201 review", "three graded");
        assertThat(course.out().resolve("upload/canvas-feedback.zip")).doesNotExist();
    }

    @Test
    void aFolderThatCannotBeWrittenLeavesTheEarlierResultsWhole() throws IOException {
        Files.createDirectory(course.out().resolve("reports/three.html"));

        assertRefused(3, "three.html");
    }

    @Test
    void namesEveryFileThatIsOpenInExcelAndChangesNothing() throws IOException {
        Map<String, Integer> before = course.snapshot();

        assertThatThrownBy(() -> runWithOpen("late", "grades.xlsx", "results.json", "one.html"))
                .isInstanceOfSatisfying(
                        FilesInUseException.class,
                        refusal -> assertThat(refusal.files())
                                .containsExactly(
                                        course.out().resolve("grades.xlsx"),
                                        course.out().resolve("results.json")))
                .hasMessageContaining("grades.xlsx")
                .cause()
                .hasMessageContaining("Close them");
        assertThat(course.snapshot()).isEqualTo(before);
    }

    @Test
    void filesThatStayTheSameMayStayOpen() throws IOException {
        String[] everyFile = course.snapshot().keySet().toArray(String[]::new);

        runWithOpen("class", everyFile);

        assertThat(course.statuses()).contains("one graded");
    }

    @Test
    void aRunThatIsKilledAtAnyRenameIsUndoneByTheNext() throws IOException {
        Map<String, Integer> before = course.snapshot();
        int renames = 0;
        while (Interruptions.killedAt(++renames, course.options("late", null, 1))) {
            new StagedOutput(course.out(), StagedOutput.Renamer.ATOMIC).close();
            assertThat(course.snapshot()).as("killed at rename %d", renames).isEqualTo(before);
        }
        assertThat(renames).isGreaterThan(10);
        assertThat(course.statuses()).contains("three graded");
    }

    @Test
    void aDamagedFeedbackZipIsNotCopiedFrom() {
        course.put("moodle/Student Five_105_assignsubmission_file/hw.xlsx", Course.RIGHT);
        course.grade("moodle");
        byte[] whole = course.bytes("upload/moodle-feedback.zip");
        course.grade("moodle");
        assertThat(course.bytes("upload/moodle-feedback.zip")).isEqualTo(whole);

        byte[] damaged = whole.clone();
        damaged[200] ^= 1;
        course.put("out/upload/moodle-feedback.zip", damaged);
        course.grade("moodle");

        assertThat(course.bytes("upload/moodle-feedback.zip")).isEqualTo(whole);
    }

    @Test
    void theRosterOfAnEarlierRunIsNoStudent() throws IOException {
        Files.copy(course.root().resolve("list.csv"), course.root().resolve("class/list.csv"));

        course.grade("class");

        assertThat(course.statuses()).hasSize(4);
    }

    @Test
    void theFolderTellsHowItWasMade() {
        course.grade("late", "--lang", "ru", "--reports", "xlsx,html");

        LastRun last = LastRun.of(new OutputFolder(course.out())).orElseThrow();

        assertThat(last.assignmentFile()).hasContent(Course.ASSIGNMENT);
        assertThat(last.language()).isEqualTo(Language.RU);
        assertThat(last.reports()).containsOnly(ReportKind.HTML, ReportKind.XLSX);
    }

    @Test
    void aSecondRunAtTheSameTimeIsRefused() throws IOException {
        try (StagedOutput other = new StagedOutput(course.out(), StagedOutput.Renamer.ATOMIC)) {
            other.write("results.json", new byte[1]);

            assertRefused(3, "another run");
        }
    }

    @Test
    void aFullDiskLeavesTheEarlierResultsWhole() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full), "needs a device that is always full");
        Map<String, Integer> before = course.snapshot();
        GradingRun.Progress fillTheDisk = (done, total) -> {
            try {
                if (done == 0) {
                    Files.createSymbolicLink(
                            course.out().resolve(StagedOutput.FOLDER).resolve("results.json"), full);
                }
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        };

        assertThatThrownBy(() -> GradingRun.run(course.options("late", null, 2), fillTheDisk))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("results.json");
        assertThat(course.snapshot()).isEqualTo(before);
    }

    @Test
    void aRunCanBeCancelledAfterItsLastStudent() throws IOException {
        Map<String, Integer> before = course.snapshot();
        GradingRun.Progress cancelLate = new GradingRun.Progress() {
            @Override
            public void marked(int done, int total) {}

            @Override
            public void aboutToPublish() {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> GradingRun.run(course.options("late", null, 2), cancelLate))
                .isInstanceOf(CancellationException.class);
        assertThat(course.snapshot()).isEqualTo(before);
    }

    @Test
    void whatAnInterruptedRunLeftIsCleared() throws IOException {
        course.put("out/" + StagedOutput.FOLDER + "/results.json", "{\"format\": 1, \"assig");

        course.grade("late");

        assertThat(course.snapshot().keySet()).noneMatch(path -> path.startsWith(StagedOutput.FOLDER));
    }

    @Test
    void theOutputDoesNotDependOnTheNumberOfThreads() throws IOException {
        for (int i = 0; i < 40; i++) {
            course.put("class/student " + i + ".xlsx", Course.slip(i % 15 + "/7"));
        }
        run("class", 1, grader::grade);
        Map<String, Integer> alone = course.snapshot();

        Files.delete(course.out().resolve(ResultCache.FILE));
        run("class", 8, grader::grade);

        // These two record times.
        alone.keySet().removeAll(Set.of("grades.xlsx", ResultCache.FILE));
        assertThat(course.snapshot()).containsAllEntriesOf(alone);
    }

    @Test
    void aFaultInOneReportSparesTheMarkAndTheOtherReports() throws IOException {
        Files.delete(course.out().resolve(ResultCache.FILE));
        RunSummary summary = run("late", 2, submission -> {
            StudentResult result = grader.grade(submission);
            ProblemResult p1 = result.problems().get(0);
            ProblemResult unprintable = new ProblemResult(
                    "no such problem", p1.status(), p1.score(), p1.max(), 0, List.of(), ShownWork.NONE);
            return submission.id().equals("one")
                    ? new StudentResult("one", "one", result.files(), null, List.of(unprintable))
                    : result;
        });

        assertThat(summary.notices()).anyMatch(notice -> notice.startsWith("The html report of one could not be made"));
        assertThat(course.statuses()).contains("one graded");
        assertThat(course.out().resolve("reports/three.html")).exists();
        assertThat(course.out().resolve("reports/one.html")).doesNotExist();

        run("late", 2, grader::grade);
        assertThat(course.out().resolve("reports/one.html")).exists();
    }

    private void assertRefused(int exit, String message) throws IOException {
        Map<String, Integer> before = course.snapshot();

        Run run = course.tryToGrade("late");

        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(course.snapshot()).isEqualTo(before);
    }

    private void runWithOpen(String submissions, String... files) {
        GradingRun.run(
                course.options(submissions, null, 2),
                (done, total) -> {},
                grader::grade,
                Interruptions.withOpen(files));
    }

    private RunSummary run(String submissions, int threads, Function<Submission, StudentResult> marking) {
        return GradingRun.run(
                course.options(submissions, null, threads), (done, total) -> {}, marking, StagedOutput.Renamer.ATOMIC);
    }
}
