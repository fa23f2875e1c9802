package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mistyped command line is told. */
class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve hw.yaml --lang de                   | is none of en, ru          | lpgrade solve --help
            grade hw.yaml in --out out --reports docx | is none of html, xlsx, pdf | lpgrade grade --help
            grade hw.yaml in                          | --out                      | lpgrade grade --help
            grde                                      | lpgrade grade              | lpgrade --help
            """)
    void aMistakeIsNamedWithoutAPageOfHelp(String line, String mistake, String help) {
        Run run = lpgrade((Object[]) line.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(mistake, help).doesNotContain("Usage:");
    }

    @Test
    void theBareCommandListsTheOthers() {
        Run run = lpgrade();
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Commands:", "gradescope");
    }
}
