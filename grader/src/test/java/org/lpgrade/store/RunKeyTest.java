package org.lpgrade.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Homework;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.grading.Grader;
import org.lpgrade.render.Wording;

class RunKeyTest {
    @Test
    void aJarOrFolderIsKnownByEveryByteAndName(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("org/Grader.class");
        AtomicFiles.write(file, "one build");
        List<String> before = List.of(RunKey.checksum(file), RunKey.checksum(folder));
        FileTime built = Files.getLastModifiedTime(file);

        AtomicFiles.write(folder.resolve("results").resolve(OutputFolder.LEDGER), "{}");
        assertThat(RunKey.checksum(folder)).isEqualTo(before.get(1));

        Files.setLastModifiedTime(Files.writeString(file, "two build"), built);
        String rebuilt = RunKey.checksum(folder);
        assertThat(List.of(RunKey.checksum(file), rebuilt)).doesNotContainAnyElementsOf(before);

        Files.move(file, file.resolveSibling("Marker.class"));
        assertThat(RunKey.checksum(folder)).isNotEqualTo(rebuilt);
    }

    @Test
    void theKeyHoldsTheRunningProgram() throws URISyntaxException {
        Path program = Path.of(
                Grader.class.getProtectionDomain().getCodeSource().getLocation().toURI());

        String key = RunKey.of(Homework.assignment(SelfCheck.FULL), new Wording(Language.EN, null), Set.of());

        assertThat(key).contains(RunKey.checksum(program));
    }
}
