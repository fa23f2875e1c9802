package org.lpgrade.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Homework;
import org.lpgrade.Tools;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.AtomicFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The built jar as a student's check, and as an autograder in a folder laid out like Gradescope's. */
class SelfCheckIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            Path.of("target/lpgrade.jar").toAbsolutePath().toString();

    @TempDir
    private static Path course;

    @TempDir
    private Path root;

    @BeforeAll
    static void pack() throws Exception {
        AtomicFiles.write(course.resolve("homework.yaml"), Homework.yaml(SelfCheck.HINT));
        AtomicFiles.write(course.resolve("own/wording/en/gradescope.properties"), "gradescope.later = See you Monday.");
        run(course, JAVA, "-jar", JAR, "gradescope", "homework.yaml", "--out", "autograder.zip", "--templates", "own");
    }

    @Test
    void aPlainCheckLoadsNoLibraryThatItDoesNotNeed() throws Exception {
        AtomicFiles.write(course.resolve("hw.xlsx"), Homework.xlsx(Homework.RIGHT));
        String output = run(course, JAVA, "-verbose:class", "-jar", JAR, "check", "homework.yaml", "hw.xlsx");
        assertThat(output).contains("Problem p1: correct", " picocli.CommandLine ");
        assertThat(output.lines()).noneMatch(line -> line.matches(".* (freemarker|io.javalin|org.apache.poi)\\..*"));
    }

    @Test
    void hintsShowAtOnceAndMarksWhenPublished() throws Exception {
        JsonNode results = autograde(Map.of(
                "work/hw.xlsx", Homework.xlsx(Homework.SLIP),
                "work/~$hw.xlsx", new byte[10],
                "__MACOSX/work/hw.xlsx", new byte[10]));
        JsonNode check = results.at("/tests/0");
        JsonNode marks = results.at("/tests/1");

        assertThat(results.get("score").asDouble())
                .isBetween(6.0, 9.99)
                .isEqualTo(marks.get("score").asDouble());
        assertThat(results.get("output").asString()).endsWith("See you Monday.").doesNotContain("could not be read");
        assertThat(check.get("visibility").asString()).isEqualTo("visible");
        assertThat(check.get("status").asString()).isEqualTo("failed");
        assertThat(check.has("score")).isFalse();
        assertThat(check.get("output").asString()).startsWith("Problem p1: has mistakes\n");
        assertThat(check.toString() + results.get("output")).contains("F8").doesNotContain(Homework.SECRETS);
        assertThat(marks.get("visibility").asString()).isEqualTo("after_published");
        assertThat(marks.get("output").asString()).contains("459/7");
    }

    @Test
    void anUnreadableFileIsAResultWithAMessage() throws Exception {
        JsonNode results = autograde(Map.of("scan.pdf", "%PDF-1.7".getBytes(UTF_8)));
        assertThat(results.get("score").asDouble()).isZero();
        assertThat(results.get("output").asString()).contains("scan.pdf", "This is a PDF");
        assertThat(results.get("output_format").asString()).isEqualTo("text");
    }

    @Test
    void soIsAnEmptySubmission() throws Exception {
        assertThat(autograde(Map.of()).get("output").asString()).isEqualTo("No file was handed in.");
    }

    private JsonNode autograde(Map<String, byte[]> files) throws Exception {
        Path bash = Tools.require("bash");
        try (ZipFile zip =
                ZipFile.builder().setPath(course.resolve("autograder.zip")).get()) {
            assertThat(List.of("setup.sh", "run_autograder"))
                    .allMatch(name -> (zip.getEntry(name).getUnixMode() & 1) == 1);
            new Expander().expand(zip, root.resolve("source"));
        }
        Files.copy(root.resolve("source/run_autograder"), root.resolve("run_autograder"));
        Files.createDirectories(root.resolve("submission"));
        files.forEach(
                (name, content) -> AtomicFiles.write(root.resolve("submission").resolve(name), content));
        run(root, bash.toString(), "./run_autograder");
        return JsonMapper.shared().readTree(root.resolve("results/results.json"));
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
