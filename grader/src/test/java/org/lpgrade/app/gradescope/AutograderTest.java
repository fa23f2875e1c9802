package org.lpgrade.app.gradescope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.app.cli.Run;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.course.roster.RosterReader;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The work always solves variant 1. */
class AutograderTest {
    private static final String ASSIGNMENT = """
            id: homework-1
            problems:
              - {id: p1-v1, variant: 1, maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]}
              - {id: p1-v2, variant: 2, maximize: 5x1 + 3x2, subject_to: [4x1 + x2 <= 19, 2x1 + 5x2 <= 23]}
            """;
    private static final String WORK = """
            Basis,b,x1,x2,x3,x4
            x3,14,-2,3,1,0
            x4,8,1,1,0,1
            F,0,-2,-7,0,0

            x2,14/3,-2/3,1,1/3,0
            x4,10/3,5/3,0,-1/3,1
            F,98/3,-20/3,0,7/3,0

            x2,6,0,1,1/5,2/5
            x1,2,1,0,-1/5,3/5
            F,46,0,0,1,4
            """;
    private static final String ROSTER = """
            Name,SID,Email,Variant
            Student One,00701,One@example.edu,1
            Student Two,702,two@example.edu,2
            Student Three,703,three@example.edu,
            """;

    @TempDir
    private Path root;

    private String console = "";

    @BeforeEach
    void pack() throws IOException {
        Wording wording = new Wording(Language.EN, null);
        AtomicFiles.write(root.resolve("homework.yaml"), ASSIGNMENT);
        AtomicFiles.write(root.resolve("any.jar"), "");
        AtomicFiles.write(root.resolve("submission/hw.csv"), WORK);
        AssignedVariants variants = AssignedVariants.of(
                "roster.csv", RosterReader.read("roster.csv", ROSTER.getBytes(UTF_8), List.of(1, 2)), wording);
        AtomicFiles.write(
                root.resolve("autograder.zip"),
                AutograderZip.of(
                        root.resolve("homework.yaml"), root.resolve("any.jar"), variants, new Templates(wording)));
        try (ZipFile zip =
                ZipFile.builder().setPath(root.resolve("autograder.zip")).get()) {
            new Expander().expand(zip, root.resolve("source"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'email': 'one@EXAMPLE.edu', 'id': 702}",
                "{'email': 'private@example.org', 'sid': '701', 'id': 9}",
                "{'email': null, 'id': 701}",
                "{'email': 'two@example.edu'}, {'email': 'one@example.edu'}"
            })
    void theStudentsOwnVariantOrATeammatesEarnsItsMarks(String users) {
        JsonNode results = autograde(users);

        assertThat(results.get("score").asInt()).isEqualTo(10);
        assertThat(results.get("output").asString()).startsWith("Your variant is 1.");
        assertThat(results.at("/tests/1/name").asString()).isEqualTo("Problem p1-v1: marks");
        assertThat(console).isEmpty();
    }

    @Test
    void anotherVariantEarnsNothingAndTheStudentHearsAtOnce() {
        JsonNode results = autograde("{'email': 'two@example.edu'}");

        assertThat(results.get("score").asDouble()).isZero();
        assertThat(results.at("/tests/1/score").asDouble()).isZero();
        assertThat(results.at("/tests/0/status").asString()).isEqualTo("failed");
        assertThat(results.get("output").asString()).contains("Solve variant 2");
        assertThat(console).contains("REVIEW BEFORE PUBLISHING", "variant 1 in place of 2");
    }

    @Test
    void aStudentWithNoVariantGetsProvisionalMarks() {
        JsonNode results = autograde("{'email': 'three@example.edu'}");

        assertThat(results.get("score").asInt()).isEqualTo(10);
        assertThat(results.at("/tests/1/name").asString()).contains("provisional");
        assertThat(console).contains("REVIEW BEFORE PUBLISHING", "no variant for [three@example.edu]");
    }

    @Test
    void noNameLeavesWithTheZip() {
        assertThat(root.resolve("source/variants.json")).content().doesNotContain("Student", "three");
    }

    @Test
    void theCommandSaysForWhomAnyVariantCounts() {
        assertThat(gradescope().err()).contains("Any variant counts: a student may");
        assertThat(withRoster(ROSTER).err()).contains("(1): Student Three.").doesNotContain("a student may");
        assertThat(withRoster("email,variant\none@example.edu,1").err()).doesNotContain("variant");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,variant/Student One,1                     | no row has both a variant and an address or id
            name,email/Student One,one@example.edu         | no row has both a variant and an address or id
            id,email,variant/1,a@example.edu,1/2,A@example.edu,2 | roster.csv:3: A@example.edu has another variant
            id,variant/1,7                                 | is not one of the assignment's variants
            """)
    void aRosterThatCannotFixVariantsIsRefused(String roster, String cause) {
        Run run = withRoster(roster.replace('/', '\n'));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    private Run withRoster(String roster) {
        AtomicFiles.write(root.resolve("roster.csv"), roster);
        return Run.lpgrade(
                "gradescope",
                root.resolve("homework.yaml"),
                "--out",
                root.resolve("a.zip"),
                "--roster",
                root.resolve("roster.csv"));
    }

    private Run gradescope() {
        return Run.lpgrade("gradescope", root.resolve("homework.yaml"), "--out", root.resolve("a.zip"));
    }

    private JsonNode autograde(String users) {
        AtomicFiles.write(root.resolve("submission_metadata.json"), ("{'users': [" + users + "]}").replace('\'', '"'));
        Run run = Run.lpgrade(
                "autograde",
                root.resolve("source/assignment.yaml"),
                root.resolve("submission"),
                root.resolve("results.json"));
        assertThat(run.exit()).as(run.err()).isZero();
        console = run.out();
        return JsonMapper.shared().readTree(root.resolve("results.json"));
    }
}
