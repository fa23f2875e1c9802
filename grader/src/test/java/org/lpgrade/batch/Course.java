package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.cli.Run;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.render.Wording;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An instructor's folder, with a one-problem assignment, and workbooks of each outcome to put into it. */
record Course(Path root) {
    static final String ASSIGNMENT = """
            id: homework-1
            title: Homework 1
            problems:
              - id: p1
                maximize: 2x1 + 7x2
                subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]
            """;

    private static final String SOLUTION = """
            Basis b x1 x2 x3 x4
            x3 14 -2 3 1 0
            x4 8 1 1 0 1
            F 0 -2 -7 0 0

            Basis b x1 x2 x3 x4
            x2 14/3 -2/3 1 1/3 0
            x4 10/3 5/3 0 -1/3 1
            F 98/3 -20/3 0 7/3 0

            Basis b x1 x2 x3 x4
            x2 6 0 1 1/5 2/5
            x1 2 1 0 -1/5 3/5
            F 46 0 0 1 4
            """;

    static final byte[] RIGHT = workbook(SOLUTION);
    static final byte[] SLIP = slip("9/5");
    /** The tableaux of some other problem, which go to review. */
    static final byte[] DOUBTFUL = workbook("""
            Basis b x1 x2 x3 x4
            x3 91 13 17 1 0
            x4 77 19 23 0 1
            F 0 -31 -37 0 0
            """);

    static final byte[] SCAN = "%PDF-1.4 a scan".getBytes(StandardCharsets.US_ASCII);

    Course {
        AtomicFiles.write(root.resolve("homework.yaml"), ASSIGNMENT);
    }

    /** Right but for this value in the last tableau. */
    static byte[] slip(String value) {
        return workbook(SOLUTION.replace("2/5", value));
    }

    /** Work that differs from any other with another {@code stamp}, and has a slip unless it is {@code right}. */
    static byte[] stamped(int stamp, boolean right) {
        return workbook((right ? SOLUTION : SOLUTION.replace("2/5", "9/5")) + "\n\n\nDraft-" + stamp);
    }

    Path put(String path, byte[] content) {
        AtomicFiles.write(root.resolve(path), content);
        return root.resolve(path);
    }

    Path put(String path, String text) {
        return put(path, text.getBytes(StandardCharsets.UTF_8));
    }

    Path out() {
        return root.resolve("out");
    }

    /** Runs grade, which must succeed. */
    Run grade(String submissions, Object... options) {
        Run run = tryToGrade(submissions, options);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    Run tryToGrade(String submissions, Object... options) {
        return Run.lpgrade(Stream.concat(
                        Stream.of("grade", root.resolve("homework.yaml"), root.resolve(submissions), "--out", out()),
                        Stream.of(options))
                .toArray());
    }

    /** For a run without the command line, with pages as the only reports. */
    GradingRun.Options options(@Nullable String submissions, @Nullable Path roster, int threads) {
        return new GradingRun.Options(
                AssignmentReader.read(root.resolve("homework.yaml")),
                root.resolve("homework.yaml"),
                submissions == null ? null : root.resolve(submissions),
                out(),
                roster,
                Set.of(ReportKind.HTML),
                false,
                new Wording(Language.EN, null),
                threads);
    }

    /** From grades.csv: each row's id, and its final score or else its status. */
    List<String> marks() {
        return csv("grades.csv").stream()
                .map(row -> row.get("id") + " " + row.get(row.get("score").isEmpty() ? "status" : "score"))
                .toList();
    }

    List<CSVRecord> csv(String output) {
        try {
            return CSVFormat.EXCEL
                    .builder()
                    .setHeader()
                    .get()
                    .parse(new StringReader(text(output).replace("\uFEFF", "")))
                    .getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The content of each file in originals/, as {@link #snapshot} gives it. */
    List<Integer> originals() throws IOException {
        return snapshot().entrySet().stream()
                .filter(file -> file.getKey().startsWith("originals/"))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** From results.json: each student's id and status. */
    List<String> statuses() {
        return students()
                .map(student -> student.get("id").asString() + " "
                        + student.get("status").asString())
                .toList();
    }

    JsonNode student(String id) {
        return students()
                .filter(student -> student.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    byte[] bytes(String output) {
        try {
            return Files.readAllBytes(out().resolve(output));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String output) {
        return new String(bytes(output), StandardCharsets.UTF_8);
    }

    /** Every file of the output folder, with a hash of its content. */
    Map<String, Integer> snapshot() throws IOException {
        Map<String, Integer> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out())) {
            files.filter(Files::isRegularFile)
                    .map(file -> out().relativize(file).toString().replace('\\', '/'))
                    .forEach(path -> hashes.put(path, Arrays.hashCode(bytes(path))));
        }
        return hashes;
    }

    Stream<JsonNode> students() {
        return JsonMapper.shared()
                .readTree(bytes("results.json"))
                .get("students")
                .valueStream();
    }

    private static byte[] workbook(String table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("Work");
            List<String> lines = table.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(" ");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
