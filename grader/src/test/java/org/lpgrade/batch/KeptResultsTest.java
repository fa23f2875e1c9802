package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Lists;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.report.student.ResultJson;
import org.lpgrade.store.ResultCache;
import org.lpgrade.store.ResultsFile;
import org.lpgrade.store.StagedOutput;

/** A run marks only what has changed, and gives what a run into an empty folder would. */
class KeptResultsTest {
    private static final int STEPS = 25;

    private final List<String> marked = Collections.synchronizedList(new ArrayList<>());
    private Course course;
    private Language language = Language.EN;
    private Set<ReportKind> reports = Set.of(ReportKind.HTML);
    private int drafts;

    @BeforeEach
    void gradeTheClass(@TempDir Path folder) {
        course = new Course(folder);
        course.put("class/s0/hw.xlsx", Course.SLIP);
        course.put("class/s1/hw.xlsx", Course.SLIP);
        course.put("class/s2/hw.xlsx", Course.DOUBTFUL);
        course.put("class/scan.pdf", Course.SCAN);
        course.put("class/damaged.zip", "no zip");
        course.put("list.csv", "id,name\ns0,Student Zero\ns9,Student Nine");
        course.put("own/wording/en/student.properties", "");
        run(course, "class");
    }

    @Test
    void marksOnlyTheStudentsWhomAChangeTouches() throws IOException {
        assertThat(run(course, "class")).isEmpty();

        course.put("s1.xlsx", Course.RIGHT);
        assertThat(run(course, "s1.xlsx")).containsExactly("s1");

        course.put("out/overrides.csv", "s2,p1,5");
        assertThat(run(course, "class")).containsExactly("s2");
        course.put("out/overrides.csv", "s0,p1,5\ns2,p1,5");
        assertThat(run(course, "class")).containsExactly("s0");

        Files.delete(course.out().resolve("reports/scan.html"));
        assertThat(run(course, "class")).containsExactly("scan");
    }

    @Test
    void resultsJsonIsAsIfWrittenInOnePiece() throws IOException {
        Assignment assignment = AssignmentReader.parse("homework.yaml", Course.ASSIGNMENT);
        List<StudentResult> students = Lists.map(
                List.of("Первый 😀.xlsx", "two].xlsx"),
                name -> new Grader(assignment).grade(OwnWork.file(name, () -> Course.SLIP, null)));
        Wording wording = new Wording(Language.RU, null);
        ResultsFile file = new ResultsFile("домашняя [1]", wording);
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();

        new ResultJson(new Messages(wording)).results(whole, "домашняя [1]", students.iterator());
        file.write(Lists.map(students, file::part).iterator(), joined);

        assertThat(joined.toString(StandardCharsets.UTF_8)).isEqualTo(whole.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aFolderInPlaceOfTheCacheCostsOnlyTime() throws IOException {
        Files.delete(course.out().resolve(ResultCache.FILE));
        Files.createDirectory(course.out().resolve(ResultCache.FILE));

        assertThat(run(course, "class")).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anySequenceOfChangesGivesTheBytesOfARunFromScratch(int seed, @TempDir Path elsewhere) throws IOException {
        Random random = new Random(seed);
        int skipped = 0;
        for (int step = 0; step < STEPS; step++) {
            String submissions = change(random);
            int markedNow = run(course, submissions).size();

            Course scratch = new Course(elsewhere.resolve("step " + step));
            if (Files.exists(course.out().resolve("overrides.csv"))) {
                scratch.put("out/overrides.csv", course.bytes("overrides.csv"));
            }
            skipped += run(scratch, "class").size() - markedNow;

            assertThat(forStudentsAndLms(course)).as("step %d", step).isEqualTo(forStudentsAndLms(scratch));
            assertThat(classPage(course)).as("step %d", step).isEqualTo(classPage(scratch));
        }
        assertThat(skipped).as("students who were not marked again").isGreaterThan(STEPS);
    }

    /** Gives what to grade. Overrides go when the work or a problem changes: a run from scratch cannot know that they are old. */
    private String change(Random random) throws IOException {
        String student = "s" + random.nextInt(5);
        switch (random.nextInt(11)) {
            case 0, 1 -> {
                course.put("out/overrides.csv", "");
                course.put("class/" + student + "/hw.xlsx", Course.stamped(++drafts, random.nextBoolean()));
                return random.nextBoolean() && course.statuses().toString().contains(student + " ")
                        ? "class/" + student
                        : "class";
            }
            case 2 -> {
                course.put("out/overrides.csv", "");
                course.put(
                        "homework.yaml",
                        Course.ASSIGNMENT.replace("Homework 1", "Homework " + random.nextInt(2)) + "    points: "
                                + (10 + random.nextInt(2)));
            }
            case 3, 4 ->
                course.put(
                        "out/overrides.csv",
                        "s%d,p1,%d,Note %d\nscan,p1,3"
                                .formatted(random.nextInt(3), 5 * random.nextInt(4), random.nextInt(2)));
            case 5 -> course.put("list.csv", "id,name\ns0,Student %d\ns9,Student Nine".formatted(random.nextInt(3)));
            case 6 -> language = language == Language.EN ? Language.RU : Language.EN;
            case 7 ->
                reports = random.nextBoolean() ? Set.of(ReportKind.HTML) : Set.of(ReportKind.HTML, ReportKind.XLSX);
            case 8 -> course.put("own/wording/en/student.properties", "student.problem = Task " + ++drafts + " {id}");
            case 9 -> damage(ResultCache.FILE, random);
            default ->
                damage(List.of("reports/s1.html", "results.json", "grades.csv").get(random.nextInt(3)), random);
        }
        return "class";
    }

    private void damage(String path, Random random) throws IOException {
        byte[] content = course.bytes(path);
        int at = random.nextInt(content.length);
        content[at] ^= 1;
        switch (random.nextInt(3)) {
            case 0 -> Files.delete(course.out().resolve(path));
            case 1 -> course.put("out/" + path, Arrays.copyOf(content, at));
            default -> course.put("out/" + path, content);
        }
    }

    /** Grades this test's files into the output folder of {@code target}, and gives the ids that were marked. */
    private List<String> run(Course target, String submissions) {
        Path file = course.root().resolve("homework.yaml");
        Assignment assignment = AssignmentReader.read(file);
        GradingRun.Options options = new GradingRun.Options(
                assignment,
                file,
                course.root().resolve(submissions),
                target.out(),
                course.root().resolve("list.csv"),
                reports,
                false,
                new Wording(language, course.root().resolve("own")),
                2);
        Grader grader = new Grader(assignment);
        marked.clear();
        GradingRun.run(
                options,
                (done, total) -> {},
                submission -> {
                    marked.add(submission.id());
                    return grader.grade(submission);
                },
                StagedOutput.Renamer.ATOMIC);
        return List.copyOf(marked);
    }

    /** A workbook records when it was made, so of those only the names count. */
    private static Map<String, Integer> forStudentsAndLms(Course course) throws IOException {
        Map<String, Integer> files = course.snapshot();
        files.keySet()
                .removeIf(path ->
                        path.startsWith("originals/") || path.equals(ResultCache.FILE) || path.equals("index.html"));
        files.replaceAll((path, hash) -> path.endsWith(".xlsx") ? 0 : hash);
        return files;
    }

    /** Its parts that do not tell of earlier runs. */
    private static String classPage(Course course) {
        return Jsoup.parse(course.text("index.html"))
                .select("#queue, #results, #mistakes, #copying")
                .text();
    }
}
