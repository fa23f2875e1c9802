package org.lpgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.variants.Variants;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.assignment.yaml.AssignmentWriter;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "variants", description = "Make an assignment of variants of equal difficulty.")
final class VariantsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ASSIGNMENT", description = "The YAML file whose problems are the models.")
    private Path file;

    @Option(names = "--count", paramLabel = "N", required = true, description = "How many variants to make.")
    private int count;

    @Option(
            names = "--seed",
            paramLabel = "S",
            defaultValue = "1",
            description = "A whole number; the same one gives the same variants. Default: 1.")
    private long seed;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The YAML file to write.")
    private Path out;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (count < 1) {
            throw new BadInputException("--count must be 1 or more, not " + count);
        }
        Assignment assignment = AssignmentReader.read(file);
        if (Files.isDirectory(out)) {
            throw new BadInputException("--out: " + out + " is a folder; name a file, such as variants.yaml");
        }
        if (Files.exists(out) && Files.isSameFile(file, out)) {
            throw new BadInputException("--out: " + out + " is the assignment itself; name another file");
        }
        String yaml = "# Made by lpgrade variants with --seed " + seed + ". It holds the answers.\n"
                + AssignmentWriter.write(Variants.of(assignment, count, seed));
        // A file that is past a limit is refused now, and not on the day of grading.
        AssignmentReader.parse(out.toString(), yaml);
        AtomicFiles.write(out, yaml);
        spec.commandLine().getOut().println("Wrote " + count + (count == 1 ? " variant to " : " variants to ") + out);
        return Exit.DONE;
    }
}
