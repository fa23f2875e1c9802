package org.lpgrade.app.gradescope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.Tools;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** The scripts see only stand-ins on their PATH, so no real package manager can run. */
class SetupScriptTest {
    @TempDir
    private Path root;

    private Path bash;
    private String output = "";

    @BeforeEach
    void unpack() throws IOException {
        bash = Tools.require("bash");
        Templates templates = new Templates(new Wording(Language.EN, null));
        for (String script : List.of("setup.sh", "run_autograder")) {
            AtomicFiles.write(
                    root.resolve("source").resolve(script),
                    templates.render("gradescope/" + script, Map.of("ownWording", false)));
        }
        // The image's Java is too old until a package manager leaves this mark.
        program("bin/java", "[[ -f '%s' ]]".formatted(root.resolve("installed")));
        Files.createSymbolicLink(root.resolve("bin/dirname"), Tools.require("dirname"));
    }

    @ParameterizedTest
    @CsvSource({
        "apt-get, openjdk-17-jre-headless",
        "apt-get, openjdk-21-jre-headless",
        "dnf, java-17-openjdk-headless",
        "dnf, java-latest-openjdk-headless",
        "microdnf, java-21-openjdk-headless",
        "yum, java-17-openjdk-headless"
    })
    void installsTheJavaThatTheSystemHas(String manager, String available) throws Exception {
        program(
                "bin/" + manager,
                "[[ $* == install*-y*%s ]] && : >'%s'".formatted(available, root.resolve("installed")));

        assertThat(run("setup.sh")).as(output).isZero();
        assertThat(root.resolve("installed")).exists();
    }

    @Test
    void installsNothingWhereJavaWillDo() throws Exception {
        Files.createFile(root.resolve("installed"));
        program("bin/dnf", "echo installing");

        assertThat(run("setup.sh")).isZero();
        assertThat(output).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"apt-get, dpkg", "dnf, rpm"})
    void theNewJavaIsUsedWhereAnOldOneStaysTheDefault(String manager, String lister) throws Exception {
        program("bin/" + manager, "true");
        program("jvm/bin/java", "echo new Java");
        program("bin/" + lister, "echo %1$s/jvm; echo %1$s/jvm/bin/java".formatted(root));

        assertThat(run("setup.sh")).as(output).isZero();
        assertThat(run("run_autograder")).as(output).isZero();
        assertThat(output).isEqualTo("new Java\n");
    }

    @ParameterizedTest
    @CsvSource({"apt-get, false", "apt-get, true", "dnf, false", "dnf, true", "another-manager, true"})
    void failsAndSaysWhyWithoutJava17(String manager, String outcome) throws Exception {
        program("bin/" + manager, outcome);

        assertThat(run("setup.sh")).isEqualTo(1);
        assertThat(output).contains("needs Java 17 or later");
    }

    private void program(String path, String script) {
        AtomicFiles.write(root.resolve(path), "#!" + bash + "\n" + script + "\n");
        assertThat(root.resolve(path).toFile().setExecutable(true)).isTrue();
    }

    private int run(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        bash.toString(), root.resolve("source").resolve(script).toString())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", root.resolve("bin").toString());
        Process process = builder.start();
        output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor();
    }
}
