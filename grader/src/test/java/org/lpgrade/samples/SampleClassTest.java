package org.lpgrade.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;

class SampleClassTest {
    private static final Path ROOT = Path.of("..");
    private static final Grader GRADER = new Grader(AssignmentReader.read(ROOT.resolve("problems/homework-1.yaml")));

    @Test
    void theSampleShowsEachOutcome() throws IOException {
        Map<String, String> outcomes = new TreeMap<>();
        for (Map.Entry<String, byte[]> made : SampleClass.files(ROOT).entrySet()) {
            String name = made.getKey();
            String committed = outcome(
                    name, Files.readAllBytes(ROOT.resolve("submissions-sample").resolve(name)));
            assertThat(committed)
                    .as("%s, as committed and as made now", name)
                    .isEqualTo(outcome(name, made.getValue()));
            outcomes.put(name.substring("student-".length(), "student-00".length()), committed);
        }
        assertThat(outcomes.entrySet().stream().map(entry -> entry.getKey() + " " + entry.getValue()))
                .containsExactly(
                        "01 graded 30 []",
                        "02 graded 30 []",
                        "03 graded 30 []",
                        "04 graded 30 []",
                        "05 graded 29 [wrong-cell sign]",
                        "06 graded 29 [wrong-cell added]",
                        "07 graded 24.33 [leaving-not-minimum-ratio, stopped-early]",
                        "08 graded 25.33 [stopped-early]",
                        "09 graded 20 []",
                        "10 graded 29 [wrong-cell sign]",
                        "11 review 20 [unmatched-work]",
                        "12 unreadable 0 []");
    }

    private static String outcome(String name, byte[] content) {
        StudentResult result =
                GRADER.grade(new Submission(name, name, List.of(new SubmittedFile(name, () -> content)), null));
        List<String> faults = result.problems().stream()
                .flatMap(problem -> problem.findings().stream())
                .filter(finding -> finding.severity() == Severity.ERROR || finding.severity() == Severity.REVIEW)
                .map(finding ->
                        Codes.of(finding.code()) + (finding.cause() == null ? "" : " " + Codes.of(finding.cause())))
                .toList();
        return Codes.of(result.status()) + " " + result.score().toDecimal(2) + " " + faults;
    }
}
