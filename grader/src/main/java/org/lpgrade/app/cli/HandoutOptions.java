package org.lpgrade.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.key.Handout;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code key} and {@code template} share. */
final class HandoutOptions {
    @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    private Path out;

    @Option(
            names = "--layout",
            converter = EnumOptions.Layouts.class,
            completionCandidates = EnumOptions.Layouts.class,
            paramLabel = "NAME",
            description = "guide, lecture, reduced-costs, running or objective-on-top. Default: each problem's own.")
    private @Nullable Layout layout;

    @Mixin
    private WordingOptions wordingOptions;

    List<Handout> handouts() {
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new BadInputException("--out: " + out + " is a file; name a folder");
        }
        Assignment assignment = AssignmentReader.read(file);
        return Handout.of(assignment, layout, new Templates(wordingOptions.wording(assignment)));
    }

    void write(String name, byte[] content, PrintWriter log) {
        AtomicFiles.write(out.resolve(name), content);
        log.println("Wrote " + out.resolve(name));
    }
}
