package org.lpgrade.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.ResultJson;
import org.lpgrade.report.student.SelfChecker;
import org.lpgrade.report.student.StudentPage;
import org.lpgrade.report.student.TextReport;
import org.lpgrade.report.unassigned.UnassignedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A student's self-check in the terminal. */
@Command(
        name = "check",
        description =
                "Check one workbook. With an assignment, show as much as its self_check allows; with none, read each problem from its first tableau.")
final class CheckCommand implements Callable<Integer> {
    private record Checked(Assignment assignment, StudentResult result, String printed, Supplier<String> page) {}

    @Parameters(
            arity = "1..2",
            paramLabel = "[ASSIGNMENT] WORKBOOK",
            hideParamSyntax = true,
            description = "The assignment's YAML file, if you have one, and the file with your work.")
    private List<Path> files;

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
        Path workbook = files.get(files.size() - 1);
        Assignment assignment = files.size() == 1 ? null : AssignmentReader.read(files.get(0));
        Wording wording = wordingOptions.wording(assignment == null ? Language.EN : assignment.language());
        if (!Files.isRegularFile(workbook)) {
            throw new BadInputException(workbook
                    + (Files.isDirectory(workbook) ? ": is a folder; use grade for a class" : ": no such file"));
        }
        if (assignment == null && workbook.toString().matches("(?is).*\\.ya?ml")) {
            throw new BadInputException(
                    workbook + " is an assignment. Add the file with your work: check ASSIGNMENT WORKBOOK");
        }

        SaveWatcher watcher = new SaveWatcher(workbook);
        while (true) {
            Submission work = OwnWork.file(workbook);
            Checked checked = assignment == null ? unassigned(work, wording) : assigned(work, assignment, wording);
            show(checked, workbook, wording);
            if (explain) {
                work.files().forEach(file -> tell(new Grader(checked.assignment()).explain(file)));
            }
            if (!watch || !savedAgain(workbook, watcher, wording)) {
                return isRight(checked.result()) ? Exit.DONE : Exit.MISTAKES_FOUND;
            }
        }
    }

    private Checked assigned(Submission work, Assignment assignment, Wording wording) {
        StudentResult result = new SelfChecker(assignment).check(work);
        SelfCheck level = assignment.selfCheck();
        return new Checked(
                assignment,
                result,
                json
                        ? new ResultJson(new Messages(wording)).selfCheck(result, level) + "\n"
                        : new TextReport(wording, level).student(result),
                () -> new StudentPage(assignment, new Templates(wording), level).html(result));
    }

    private Checked unassigned(Submission work, Wording wording) {
        UnassignedReport report = UnassignedReport.of(work, wording);
        return new Checked(
                report.work().assignment(),
                report.work().result(),
                json ? report.json() + "\n" : report.text(),
                () -> report.html(new Templates(wording)));
    }

    private void show(Checked checked, Path workbook, Wording wording) {
        PrintWriter console = spec.commandLine().getOut();
        console.print(checked.printed());
        console.flush();
        if (out != null) {
            // A web page may be sent for a workbook, and must not be written over.
            boolean taken = workbook.endsWith("report.html");
            Path page = out.resolve(taken ? "report-2.html" : "report.html");
            AtomicFiles.write(page, checked.page().get());
            tell(wording.text("student.page-written", Map.of("file", page)));
        }
    }

    /** False when interrupted. */
    private boolean savedAgain(Path workbook, SaveWatcher watcher, Wording wording) {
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
