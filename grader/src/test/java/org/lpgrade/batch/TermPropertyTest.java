package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.common.Lists;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.grading.Grader;

/** Random terms: downloads, late files, overrides, edits of the assignment and interrupted runs, in any order. */
class TermPropertyTest {
    private static final List<String> NAMES = List.of("Student One", "Student Two", "Student Three", "Student Four");
    private static final int FIRST_ID = 101;
    private static final int STEPS = 30;

    /** The first workbook of a hand-in; any other has the same outcome. */
    private record Work(int student, byte[] content, boolean right) {}

    private record Batch(String path, List<Work> works) {}

    /** An override, with what it judged. */
    private record Decision(int number, int score, @Nullable Work work, int points) {}

    private final List<Batch> batches = new ArrayList<>();
    private final List<Work> received = new ArrayList<>();
    private final Map<Integer, Work> latest = new HashMap<>();
    private final Map<Integer, Work> inMoodle = new HashMap<>();
    private final Map<Integer, Decision> decisions = new TreeMap<>();
    private Course course;
    private Random random;
    private Path worksheet;
    private int points = 10;
    private int shownPoints = 10;
    private int drafts;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void noFileIsLostNobodyHasTwoRowsAndAllExportsAgree(int seed, @TempDir Path folder) throws IOException {
        course = new Course(folder);
        random = new Random(seed);
        worksheet = course.put(
                "worksheet.csv",
                IntStream.range(0, NAMES.size())
                        .mapToObj(student -> "Participant " + id(student) + "," + NAMES.get(student) + ",,,-\n")
                        .collect(Collectors.joining(
                                "", "Identifier,Full name,Grade,Maximum grade,Last modified (grade)\n", "")));
        grade(download());
        for (int step = 0; step < STEPS; step++) {
            Batch batch = change();
            if (random.nextInt(3) > 0 || !isInterrupted(batch)) {
                grade(batch);
                assertThat(course.originals())
                        .containsAll(Lists.map(received, work -> Arrays.hashCode(work.content())));
                assertThat(course.csv("grades.csv"))
                        .extracting(row -> row.get("name"))
                        .containsExactlyInAnyOrderElementsOf(NAMES);
                assertEveryExportHas(expectedMarks());
            }
        }
    }

    /** Gives what to grade next. */
    private Batch change() {
        switch (random.nextInt(7)) {
            case 0 -> {
                return download();
            }
            case 1, 2 -> {
                return lateFile();
            }
            case 3 -> {
                points = 30 - points;
                course.put("homework.yaml", Course.ASSIGNMENT + "    points: " + points);
            }
            case 4, 5 -> decide();
            default -> decisions.remove(random.nextInt(NAMES.size()));
        }
        StringBuilder lines = new StringBuilder();
        decisions.forEach((student, decision) ->
                lines.append("%s,p1,%d,Decision %d\n".formatted(id(student), decision.score(), decision.number())));
        course.put("out/overrides.csv", lines.toString());
        return batches.get(random.nextInt(batches.size()));
    }

    private void decide() {
        int student = random.nextInt(NAMES.size());
        decisions.put(student, new Decision(++drafts, random.nextInt(8), latest.get(student), shownPoints));
    }

    /** Moodle has some students' files as they were in its last download, and new ones of the others. */
    private Batch download() {
        Map<String, byte[]> files = new HashMap<>();
        List<Work> works = new ArrayList<>();
        for (int student = random.nextInt(3); student < NAMES.size(); student++) {
            Work work = random.nextBoolean() && inMoodle.containsKey(student) ? inMoodle.get(student) : work(student);
            inMoodle.put(student, work);
            files.put(NAMES.get(student) + "_" + id(student) + "_assignsubmission_file/hw.xlsx", work.content());
            works.add(work);
        }
        return batch("download " + batches.size() + ".zip", Zips.zip(files), works);
    }

    private Batch lateFile() {
        Work work = work(random.nextInt(NAMES.size()));
        String path = "mail " + batches.size() + "/"
                + (random.nextBoolean() ? id(work.student()) : NAMES.get(work.student()));
        return random.nextBoolean()
                ? batch(path + ".xlsx", work.content(), List.of(work))
                : batch(
                        path + ".zip",
                        Zips.zip(Map.of("a.xlsx", work.content(), "b.xlsx", Course.stamped(++drafts, work.right()))),
                        List.of(work));
    }

    private Work work(int student) {
        boolean right = random.nextBoolean();
        return new Work(student, Course.stamped(++drafts, right), right);
    }

    private Batch batch(String path, byte[] content, List<Work> works) {
        course.put(path, content);
        batches.add(new Batch(path, works));
        return batches.get(batches.size() - 1);
    }

    private void grade(Batch batch) {
        GradingRun.run(
                course.options(batch.path(), random.nextBoolean() || received.isEmpty() ? worksheet : null, 2),
                (done, total) -> {});
        shownPoints = points;
        for (Work work : batch.works()) {
            if (!received.contains(work)) {
                received.add(work);
                latest.put(work.student(), work);
            }
        }
    }

    /** Cancels a run, kills it, or has a file open. One with little to publish may get through all the same. */
    private boolean isInterrupted(Batch batch) {
        GradingRun.Options options = course.options(batch.path(), null, 2);
        int kind = random.nextInt(3);
        if (kind == 0) {
            return Interruptions.killedAt(1 + random.nextInt(16), options);
        }
        try {
            GradingRun.Progress progress = (done, total) -> {
                if (kind == 1 && done == 2) {
                    throw new CancellationException();
                }
            };
            GradingRun.run(
                    options,
                    progress,
                    new Grader(options.assignment())::grade,
                    Interruptions.withOpen("moodle-grades.csv"));
            return false;
        } catch (CancellationException | UncheckedIOException stopped) {
            return true;
        }
    }

    /** By name; empty where the mark must be held back. A slip costs a tenth of the points. */
    private Map<String, String> expectedMarks() {
        Map<String, String> marks = new HashMap<>();
        for (int student = 0; student < NAMES.size(); student++) {
            Work work = latest.get(student);
            Decision decision = decisions.get(student);
            String computed = work == null ? "" : String.valueOf(work.right() ? points : points * 9 / 10);
            boolean holds = decision != null && Objects.equals(decision.work(), work) && decision.points() == points;
            marks.put(NAMES.get(student), decision == null ? computed : holds ? String.valueOf(decision.score()) : "");
        }
        return marks;
    }

    private void assertEveryExportHas(Map<String, String> marks) throws IOException {
        assertThat(byName(
                        Jsoup.parse(course.text("index.html")).select("#marks tbody tr").stream(),
                        row -> NAMES.stream()
                                .filter(row.select("th").text()::startsWith)
                                .findFirst()
                                .orElseThrow(),
                        row -> row.select("span.badge.graded").isEmpty()
                                ? ""
                                : row.select("td b").text()))
                .as("the class page")
                .isEqualTo(marks);
        assertThat(byName(course.csv("grades.csv").stream(), row -> row.get("name"), row -> row.get("score")))
                .isEqualTo(marks);
        assertThat(byName(
                        course.csv("upload/moodle-grades.csv").stream(),
                        row -> row.get("Full name"),
                        row -> row.get("Grade")))
                .isEqualTo(marks);
        assertThat(byName(
                        course.students(),
                        student -> student.get("name").asString(),
                        student -> student.get("status").asString().equals("graded")
                                ? student.get("score").asString()
                                : ""))
                .isEqualTo(marks);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(course.bytes("grades.xlsx")))) {
            assertThat(byName(
                            IntStream.rangeClosed(1, NAMES.size()).mapToObj(workbook.getSheetAt(0)::getRow),
                            row -> row.getCell(1).getStringCellValue(),
                            row -> new DataFormatter().formatCellValue(row.getCell(5))))
                    .isEqualTo(marks);
        }
        Map<String, Integer> files = course.snapshot();
        Map<String, Integer> feedback = new HashMap<>();
        if (files.containsKey("upload/moodle-feedback.zip")) {
            Zips.unzip(course.bytes("upload/moodle-feedback.zip"))
                    .forEach((entry, page) ->
                            feedback.put(entry.substring(0, entry.indexOf('_')), Arrays.hashCode(page)));
        }
        assertThat(feedback)
                .isEqualTo(byName(
                        course.csv("grades.csv").stream()
                                .filter(row -> !row.get("score").isEmpty()),
                        row -> row.get("name"),
                        row -> files.get(row.get("report"))));
    }

    private static <R, V> Map<String, V> byName(Stream<R> rows, Function<R, String> name, Function<R, V> value) {
        return rows.collect(Collectors.toMap(name, value));
    }

    private static String id(int student) {
        return String.valueOf(FIRST_ID + student);
    }
}
