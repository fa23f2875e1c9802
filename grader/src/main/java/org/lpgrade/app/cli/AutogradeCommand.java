package org.lpgrade.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lpgrade.app.gradescope.AssignedVariants;
import org.lpgrade.app.gradescope.Autograder;
import org.lpgrade.app.gradescope.AutograderResults;
import org.lpgrade.app.gradescope.Submitter;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.render.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What run_autograder calls on Gradescope. It always travels with its own jar, so it is no public interface. */
@Command(name = "autograde", hidden = true)
final class AutogradeCommand implements Callable<Integer> {
    @Parameters(index = "0")
    private Path assignmentFile;

    @Parameters(index = "1")
    private Path submission;

    @Parameters(index = "2")
    private Path results;

    @Mixin
    private WordingOptions wordingOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        Wording wording = wordingOptions.wording(assignment);
        Autograder autograder = new Autograder(assignment, wording);
        Submission work = OwnWork.folder(submission);
        Path variants = assignmentFile.resolveSibling(AssignedVariants.FILE);
        Autograder.Outcome outcome = Files.exists(variants)
                ? autograder.mark(
                        work,
                        AssignedVariants.read(variants),
                        Submitter.in(submission.resolveSibling("submission_metadata.json")))
                : autograder.mark(work);
        AtomicFiles.write(results, new AutograderResults(wording, assignment).json(outcome));
        if (outcome.result().status() != StudentResult.Status.GRADED
                || !outcome.doubts().isEmpty()) {
            // Only instructors see the console.
            spec.commandLine().getOut().println(wording.text("gradescope.review"));
            outcome.doubts().forEach(spec.commandLine().getOut()::println);
        }
        return Exit.DONE;
    }
}
