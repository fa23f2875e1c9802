package org.lpgrade.app.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.WordProblems;

class WithoutAssignmentTest {
    private static final Path SLIP = Path.of("../submissions-sample/student-05-sign-slip-carried.xlsx");

    @Test
    void aServerWithNoAssignmentChecksAnyWork() throws IOException {
        try (Site site = new Site(Site.USUAL)) {
            assertThat(site.get("").body()).contains("You need no assignment").doesNotContain("template.xlsx");
            assertThat(site.get("template.xlsx").statusCode()).isEqualTo(404);
            assertThat(site.upload("check", Files.readAllBytes(SLIP)).body())
                    .contains("Compare it with yours", "class=\"right\"");
            assertThat(site.upload("api/check", Files.readAllBytes(SLIP)).body())
                    .contains("\"subject_to\"", "\"expected\"");
        }
    }

    @Test
    void aServerWithAnAssignmentNeverDoes() throws IOException {
        try (Site site = new Site(Site.USUAL, WordProblems.workshop())) {
            assertThat(site.upload("api/check?assignment=own", Files.readAllBytes(SLIP))
                            .body())
                    .contains("unknown-assignment");
            assertThat(site.upload("api/check", Files.readAllBytes(SLIP)).body())
                    .contains("unmatched-work")
                    .doesNotContain("subject_to", "expected", "solves", "differs");
        }
    }
}
