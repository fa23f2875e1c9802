package org.lpgrade.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Tools;

/** The launcher as people meet it: in the unpacked zip and in a checkout, from a shell whose locale is ASCII. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    /** A checkout whose Maven only copies the real jar, noisily, and fails afterwards if told to. */
    private static final String CHECKOUT = """
            mkdir -p tools checkout/problems checkout/templates checkout/grader/src/main
            cp -R "$MODULE/bin" checkout/grader/
            touch -t 202001010000 checkout/pom.xml checkout/grader/pom.xml checkout/problems checkout/templates checkout/grader/src/main
            printf '#!/bin/sh\\necho MAVEN; cp "$MODULE/target/lpgrade.jar" grader/target/; exit ${MAVEN_EXIT-0}' >tools/mvn
            chmod +x tools/mvn
            """;

    @TempDir
    private Path folder;

    @BeforeEach
    void unpack() throws Exception {
        Tools.require("unzip");
        succeed("""
                unzip -q "$MODULE"/target/lpgrade-*.zip
                mv lpgrade-* 'my programs'
                ln -s 'my programs/bin/lpgrade' relative
                mkdir tools
                ln -s "$PWD/relative" tools/lpgrade
                """);
    }

    @Test
    void theZipGradesTheSampleThroughLinksAndWithCyrillicNames() throws Exception {
        succeed("""
                cp -R 'my programs/submissions-sample' 'работы'
                cp "$(ls работы/*.xlsx | head -n 1)" 'работы/Студент Первый.xlsx'
                lpgrade grade 'my programs/problems/homework-1.yaml' работы --out 'итоги года'
                """);
        assertThat(succeed("cat 'итоги года/results.json' && rm -r работы 'итоги года'")
                        .out())
                .contains("Студент Первый.xlsx", "\"correct\"", "\"incorrect\"");
    }

    @Test
    void theZipHasCompletionAndLicences() throws Exception {
        assertThat(succeed(
                                "bash -c 'source my*/lpgrade-completion.bash; COMP_WORDS=(lpgrade grade --ou)"
                                        + "; COMP_CWORD=2 COMP_LINE=\"lpgrade grade --ou\"; _complete_lpgrade; echo $COMPREPLY'")
                        .out())
                .isEqualTo("--out\n");
        assertThat(succeed("test -f my*/bin/lpgrade.cmd && unzip -p my*/lpgrade.jar META-INF/NOTICE")
                        .out())
                .contains("Apache POI", "Jackson", "PDFBox");
    }

    @Test
    void laterRunsStartFromTheArchiveAndPrintTheSame() throws Exception {
        String cached = "export XDG_CACHE_HOME=\"$PWD/cache\"\n";
        String solve = "plain/bin/lpgrade solve plain/problems/homework-1.yaml --json\n";
        // Java 17 archives no class of a jar whose path has a space.
        succeed("mv 'my programs' plain");
        Run first = succeed(cached + solve);
        assertThat(first.err()).isEmpty();
        succeed("""
                for second in $(seq 600); do
                  if ls cache/lpgrade/*.jsa && ! ls cache/lpgrade/*.work; then exit 0; fi
                  sleep 1
                done
                exit 1""");
        assertThat(succeed(cached + "LPGRADE_OPTS=-Xlog:class+load:file=loaded " + solve))
                .isEqualTo(first);
        assertThat(succeed("grep 'cli.Main source' loaded").out()).contains("shared objects file");
        assertThat(succeed(cached + "for a in cache/*/*.jsa; do rm -f $a; echo junk >$a; done\n" + solve))
                .isEqualTo(first);
    }

    @Test
    void aCheckoutIsBuiltWhenTheJarIsMissingStaleOrUnfinished() throws Exception {
        String version = "checkout/grader/bin/lpgrade --version";
        Run first = succeed(CHECKOUT + version);
        assertThat(first.out()).matches("lpgrade [\\d.]+\n");
        assertThat(first.err()).contains("MAVEN");
        assertThat(succeed(version).err()).isEmpty();

        Run failed = shell("touch checkout/templates/new.ftlh; MAVEN_EXIT=1 " + version);
        assertThat(failed.exit()).isEqualTo(Exit.FAILED);
        assertThat(failed.err()).contains("the build failed");
        assertThat(succeed(version)).isEqualTo(first);
    }

    @Test
    void exitCodesPassThroughAndAMissingJavaIsNamed() throws Exception {
        assertThat(shell("lpgrade solve nothing.yaml").exit()).isEqualTo(Exit.BAD_INPUT);
        Run lost = shell("JAVA_HOME=nowhere lpgrade --version");
        assertThat(lost.exit()).isEqualTo(Exit.FAILED);
        assertThat(lost.err()).contains("Java was not found in JAVA_HOME (nowhere)");
    }

    private Run succeed(String script) throws IOException, InterruptedException {
        Run run = shell(script);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    /** The script goes in as bytes, since this JVM's own locale may have no Cyrillic. */
    private Run shell(String script) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-e").directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL", "C",
                        "MODULE", Path.of("").toAbsolutePath().toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "PATH", folder.resolve("tools") + ":" + System.getenv("PATH"),
                        // No folder can be made inside a file, so no archive is made either.
                        "XDG_CACHE_HOME", errors.toString()));
        Process shell = builder.start();
        try (OutputStream in = shell.getOutputStream()) {
            in.write(script.getBytes(UTF_8));
        }
        String out = new String(shell.getInputStream().readAllBytes(), UTF_8);
        return new Run(shell.waitFor(), out, Files.readString(errors));
    }
}
