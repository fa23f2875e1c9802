package org.lpgrade.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lpgrade.app.gradescope.AutograderZip;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import org.lpgrade.render.html.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Packs this very jar and an assignment for Gradescope. */
@Command(name = "gradescope", description = "Write an autograder zip for Gradescope.")
final class GradescopeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    private Path assignmentFile;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The zip to write.")
    private Path out;

    @Mixin
    private WordingOptions wording;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws URISyntaxException {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException("gradescope packs lpgrade.jar, so it must be run from that jar");
        }
        try {
            if (Files.isDirectory(out) || (Files.exists(out) && Files.isSameFile(out, assignmentFile))) {
                throw new BadInputException("--out must name the zip to write, such as autograder.zip, not " + out);
            }
            AtomicFiles.write(out, AutograderZip.of(assignmentFile, jar, new Templates(wording.wording(assignment))));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack " + out, e);
        }
        spec.commandLine().getOut().println("Wrote " + out);
        return Exit.DONE;
    }
}
