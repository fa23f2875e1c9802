package org.lpgrade.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Warning;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.assignment.yaml.BadAssignmentException;
import org.lpgrade.common.BadInputException;
import org.lpgrade.render.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Check assignment files, and their answers against the solver.")
final class ValidateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ASSIGNMENT", arity = "1..*", description = "The YAML files to check.")
    private List<Path> files;

    @Mixin
    private WordingOptions wordingOptions;

    @Spec
    private CommandSpec spec;

    /** Checks every file, and gives the worst exit code. */
    @Override
    public Integer call() {
        int exit = Exit.DONE;
        for (Path file : files) {
            try {
                summarise(file, AssignmentReader.validate(file));
            } catch (BadAssignmentException e) {
                // A file with mistakes cannot be trusted to name its language.
                Wording wording = wordingOptions.wording(Language.EN);
                spec.commandLine().getErr().println(e.listing(message -> message.text(wording::text)));
                exit = Math.max(exit, Exit.MISTAKES_FOUND);
            } catch (BadInputException e) {
                spec.commandLine().getErr().println(e.getMessage());
                exit = Math.max(exit, Exit.BAD_INPUT);
            }
        }
        return exit;
    }

    private void summarise(Path file, Assignment assignment) {
        Wording wording = wordingOptions.wording(assignment);
        PrintWriter out = spec.commandLine().getOut();
        Map<String, ?> counts = Map.of(
                "problems", assignment.problems().size(),
                "answers",
                        assignment.problems().stream()
                                .filter(problem -> problem.answer() != null)
                                .count());
        out.println(file + ": " + wording.text("validate.valid", counts));
        for (Warning warning : Warning.about(assignment)) {
            out.println(file + ": " + warning.message().text(wording::text));
        }
    }
}
