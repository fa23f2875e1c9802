package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void staysOnOneLineAndWipesIt() {
        StringWriter terminal = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(terminal))) {
            for (int done = 0; done <= 10_000; done++) {
                bar.marked(done, 10_000);
            }
        }

        assertThat(terminal.toString())
                .contains("\r[" + "#".repeat(15) + "-".repeat(15) + "] 5000/10000")
                .endsWith("] 10000/10000\r" + " ".repeat(44) + "\r")
                .doesNotContain("\n")
                .hasSizeLessThan(10_000);
    }
}
