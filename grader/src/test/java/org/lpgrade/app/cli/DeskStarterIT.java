package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Tools;
import org.lpgrade.app.desk.DeskClient;

/** The desk as it starts from the unpacked zip. */
class DeskStarterIT {
    @Test
    void theStarterOpensADeskThatHasTheProblemSets(@TempDir Path home) throws Exception {
        Tools.require("unzip");
        // The browser's opener only notes the address. No folder can be made inside a file, so no archive is made.
        String script = """
                unzip -q "$MODULE"/target/lpgrade-*.zip
                mv lpgrade-* 'my programs'
                test -f 'my programs/Start the desk (Windows).cmd'
                mkdir tools
                printf '#!/bin/sh\\necho "$1" >opened\\n' | tee tools/open >tools/xdg-open
                chmod +x tools/*
                export PATH="$PWD/tools:$PATH" LPGRADE_OPTS="-Duser.home=$PWD" XDG_CACHE_HOME="$PWD/tools/open"
                exec 'my programs/Start the desk (macOS).command'
                """;
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(home.toFile());
        builder.environment().put("MODULE", Path.of("").toAbsolutePath().toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process starter = builder.start();
        try {
            String address = starter.inputReader(StandardCharsets.UTF_8).readLine();
            DeskClient desk = new DeskClient(address);
            assertThat(desk.submit(desk.page("start"), "form[action=pick]", "set", "homework-1")
                            .text())
                    .contains("F = 46");
            assertThat(home.resolve("lpgrade-desk/assignment-1/assignment.yaml"))
                    .exists();
            assertThat(home.resolve("opened")).hasContent(address);
        } finally {
            starter.descendants().forEach(ProcessHandle::destroy);
            starter.waitFor();
        }
    }
}
