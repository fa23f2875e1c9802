package org.lpgrade.app.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lpgrade.Homework;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.samples.WordReport;

class DocumentUploadTest {
    @Test
    void theSelfCheckTakesAReportAndHidesItsRightValues() {
        byte[] report = new WordReport().tables(Homework.SLIP, "Next.").docx();
        try (Site site = new Site(Site.USUAL, Homework.assignment(SelfCheck.HINT))) {
            assertThat(site.upload("api/check", report).body())
                    .contains("\"Table 2\"", "\"F3\"")
                    .doesNotContain(Homework.SECRETS);
            assertThat(site.upload("check", report).body()).contains("F3").doesNotContain(Homework.SECRETS);
        }
    }
}
