package org.lpgrade.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.ResultJson;
import org.lpgrade.report.student.SelfChecker;
import org.lpgrade.report.student.StudentPage;
import org.lpgrade.report.student.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A student's self-check in the terminal. */
@Command(name = "check", description = "Check one workbook, showing as much as the assignment's self_check allows.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    private Path assignmentFile;

    @Parameters(index = "1", paramLabel = "WORKBOOK", description = "The file with your work.")
    private Path workbook;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the result as a page, DIR/report.html.")
    private @Nullable Path out;

    @Option(names = "--watch", description = "Check again whenever the workbook is saved, until Ctrl+C.")
    private boolean watch;

    @Option(
            names = "--explain",
            description =
                    "Also print, to standard error, the tables found, their roles, and the path chosen with its runner-up.")
    private boolean explain;

    @Mixin
    private WordingOptions wordingOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        Wording wording = wordingOptions.wording(assignment);
        if (!Files.isRegularFile(workbook)) {
            throw new BadInputException(workbook
                    + (Files.isDirectory(workbook) ? ": is a folder; use grade for a class" : ": no such file"));
        }
        SelfChecker checker = new SelfChecker(assignment);
        SaveWatcher watcher = new SaveWatcher(workbook);
        while (true) {
            StudentResult result = checker.check(OwnWork.file(workbook));
            show(result, assignment, wording);
            if (explain) {
                OwnWork.file(workbook).files().forEach(file -> tell(new Grader(assignment).explain(file)));
            }
            if (!watch || !savedAgain(watcher, wording)) {
                return isRight(result) ? Exit.DONE : Exit.MISTAKES_FOUND;
            }
        }
    }

    private void show(StudentResult result, Assignment assignment, Wording wording) {
        PrintWriter console = spec.commandLine().getOut();
        console.print(
                json
                        ? new ResultJson(new Messages(wording)).selfCheck(result, assignment.selfCheck()) + "\n"
                        : new TextReport(wording, assignment.selfCheck()).student(result));
        console.flush();
        if (out != null) {
            // A web page may be sent for a workbook, and must not be written over.
            boolean taken = workbook.endsWith("report.html");
            Path page = out.resolve(taken ? "report-2.html" : "report.html");
            AtomicFiles.write(
                    page, new StudentPage(assignment, new Templates(wording), assignment.selfCheck()).html(result));
            tell(wording.text("student.page-written", Map.of("file", page)));
        }
    }

    /** False when interrupted. */
    private boolean savedAgain(SaveWatcher watcher, Wording wording) {
        tell(wording.text("student.watching", Map.of("file", workbook)));
        try {
            watcher.awaitSave();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
        String time = LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss"));
        tell("\n" + wording.text("student.saved", Map.of("time", time)));
        return true;
    }

    private void tell(String news) {
        spec.commandLine().getErr().println(news);
    }

    private static boolean isRight(StudentResult result) {
        return !result.problems().isEmpty()
                && result.problems().stream().allMatch(problem -> problem.status() == ProblemResult.Status.CORRECT);
    }
}
