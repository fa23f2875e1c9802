package org.lpgrade.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the everyday commands in one JVM, so that the launcher can record the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes an assignment, a folder of workbooks for it and a folder to write in. */
    public static void main(String[] args) throws IOException {
        Main.quietenLibraries();
        String assignment = args[0];
        String workbooks = args[1];
        rehearse("--help");
        rehearse("solve", assignment);
        rehearse("grade", assignment, workbooks, "--out", args[2]);
        // A second run reads what the first one kept.
        rehearse("grade", assignment, workbooks, "--out", args[2]);
        try (Stream<Path> files = Files.list(Path.of(workbooks))) {
            files.forEach(file -> rehearse("check", assignment, file.toString()));
        }
    }

    private static void rehearse(String... args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, args);
    }
}
