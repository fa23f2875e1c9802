package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LocaleIT {
    /** A script makes the files, so that the test itself passes under any locale. */
    private static final String SCRIPT = """
            set -e
            mkdir -p "осень/работы/Студент Первый" && cd осень
            cp "$3" задание.yaml
            echo %PDF-1.4 > "работы/Студент Первый/скан.pdf"
            echo %PDF-1.4 > работы/Второй.pdf
            LC_ALL=C "$1" -jar "$2" grade задание.yaml "$PWD/работы/" --out=../осень/итог
            cat итог/grades.csv
            """;

    @Test
    @EnabledOnOs(OS.LINUX)
    void cyrillicNamesArgumentsAndFoldersWorkUnderTheCLocale(@TempDir Path folder)
            throws IOException, InterruptedException {
        Process shell = new ProcessBuilder(
                        "sh",
                        Files.writeString(folder.resolve("run.sh"), SCRIPT).toString(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        Path.of("target/lpgrade.jar").toAbsolutePath().toString(),
                        Path.of("../problems/homework-1.yaml").toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(shell.waitFor()).as(output).isZero();
        assertThat(output)
                .contains("Второй,Второй,", "Студент Первый,", "reports/student-pervyi.html", "итог/index.html");
    }
}
