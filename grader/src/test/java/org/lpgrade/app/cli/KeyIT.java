package org.lpgrade.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyIT {
    @Test
    void theJarMakesAKeyInSilenceWithNoFontInstalled(@TempDir Path folder) throws Exception {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.home=" + home,
                        "-jar",
                        "target/lpgrade.jar",
                        "key",
                        "../problems/homework-1.yaml",
                        "--lang=ru",
                        "--out=" + folder)
                .redirectErrorStream(true);
        command.environment().put("FONTCONFIG_FILE", noFonts.toString());

        Process run = command.start();
        String output = new String(run.getInputStream().readAllBytes(), UTF_8);

        assertThat(run.waitFor()).as(output).isZero();
        assertThat(output.lines()).hasSize(4).allMatch(line -> line.startsWith("Wrote "));
        assertThat(home).isEmptyDirectory();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("key.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Задача p3", "Δ", "≤");
        }
    }
}
