package org.lpgrade.app.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.batch.GradingRun;
import org.lpgrade.batch.RunSummary;
import org.lpgrade.course.gradebook.ReportKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades a class. It exits with 0 whatever the marks. */
@Command(name = "grade", description = "Grade a class's workbooks; write the marks and a report for each student.")
final class GradeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    private Path assignmentFile;

    @Parameters(index = "1", paramLabel = "SUBMISSIONS", description = "A folder, a zip from the LMS, or one workbook.")
    private Path submissions;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Folder for the results. Students graded there before are kept.")
    private Path out;

    @Option(
            names = "--reports",
            converter = EnumOptions.Reports.class,
            completionCandidates = EnumOptions.Reports.class,
            split = ",",
            defaultValue = "html,xlsx",
            paramLabel = "html,xlsx,pdf",
            hideParamSyntax = true,
            description =
                    "What each student gets: a page, their workbook marked, the page as PDF. Default: ${DEFAULT-VALUE}.")
    private List<ReportKind> reports;

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "A class list, Moodle's grading worksheet or Canvas's gradebook export.")
    private @Nullable Path roster;

    @Option(names = "--fresh", description = "Forget the students and the roster of earlier runs. overrides.csv stays.")
    private boolean fresh;

    @Mixin
    private WordingOptions wording;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        GradingRun.Options options = new GradingRun.Options(
                assignment,
                assignmentFile,
                submissions,
                out,
                roster,
                Set.copyOf(reports),
                fresh,
                wording.wording(assignment),
                GradingRun.threads());
        PrintWriter results = command.commandLine().getOut();
        PrintWriter remarks = command.commandLine().getErr();
        RunSummary summary;
        try (ProgressBar bar =
                new ProgressBar(ProgressBar.onTerminal() ? remarks : new PrintWriter(Writer.nullWriter()))) {
            summary = GradingRun.run(options, bar);
        }
        print(results, summary.table());
        results.println();
        if (!summary.notices().isEmpty()) {
            print(remarks, summary.notices());
            remarks.println();
        }
        print(results, summary.closing());
        return Exit.DONE;
    }

    private static void print(PrintWriter stream, List<String> lines) {
        stream.println(String.join(System.lineSeparator(), lines));
    }
}
