package org.lpgrade.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.gradescope.AssignedVariants;
import org.lpgrade.app.gradescope.AutograderZip;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterReader;
import org.lpgrade.render.Wording;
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

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "A class list with each student's email or id, and variant. Without it, any variant counts.")
    private @Nullable Path rosterFile;

    @Mixin
    private WordingOptions wordingOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws URISyntaxException {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        Wording wording = wordingOptions.wording(assignment);
        AssignedVariants variants = variants(assignment, wording);
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException("gradescope packs lpgrade.jar, so it must be run from that jar");
        }
        try {
            if (Files.isDirectory(out) || wouldReplace(assignmentFile) || wouldReplace(rosterFile)) {
                throw new BadInputException("--out must name the zip to write, such as autograder.zip, not " + out);
            }
            AtomicFiles.write(out, AutograderZip.of(assignmentFile, jar, variants, new Templates(wording)));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack " + out, e);
        }
        spec.commandLine().getOut().println("Wrote " + out);
        return Exit.DONE;
    }

    /** Null without a roster. Says for whom any variant will count. */
    private @Nullable AssignedVariants variants(Assignment assignment, Wording wording) {
        PrintWriter err = spec.commandLine().getErr();
        if (rosterFile == null) {
            if (!assignment.variants().isEmpty()) {
                err.println(wording.text("gradescope.any-variant"));
            }
            return null;
        }
        if (assignment.variants().isEmpty()) {
            throw new BadInputException(wording.text("gradescope.roster-needless"));
        }
        Roster roster = RosterReader.read(rosterFile, assignment.variants());
        AssignedVariants variants = AssignedVariants.of(FileNames.of(rosterFile), roster, wording);
        Notice.about("gradescope.unassigned", AssignedVariants.leftOut(roster))
                .forEach(notice -> err.println(wording.text(notice.wordingKey(), notice.values(Notice.FEW))));
        return variants;
    }

    private boolean wouldReplace(@Nullable Path input) throws IOException {
        return input != null && Files.exists(out) && Files.isSameFile(out, input);
    }
}
