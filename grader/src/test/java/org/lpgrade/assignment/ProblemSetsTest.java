package org.lpgrade.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lpgrade.assignment.yaml.AssignmentReader;

class ProblemSetsTest {
    static List<Path> sets() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../problems"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("sets")
    void everyProblemHasItsSourceAndARightAnswer(Path file) {
        Assignment assignment = AssignmentReader.validate(file);

        assertThat(file).hasFileName(assignment.id() + ".yaml");
        assertThat(assignment.problems()).allSatisfy(problem -> {
            assertThat(problem.source()).isNotBlank();
            assertThat(problem.answer()).isNotNull();
        });
    }
}
