package org.lpgrade.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.BadInputException;
import org.lpgrade.render.Wording;
import org.lpgrade.report.solution.SolutionJson;
import org.lpgrade.report.solution.SolutionText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Print the solution of each problem, tableau by tableau.")
final class SolveCommand implements Callable<Integer> {
    private static final int IDS_SHOWN = 20;

    @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    private Path file;

    @Option(names = "--problem", paramLabel = "ID", description = "Solve only this problem.")
    private @Nullable String problemId;

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Option(names = "--brief", description = "Leave the tableaux out.")
    private boolean brief;

    @Mixin
    private WordingOptions wordingOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Assignment assignment = AssignmentReader.read(file);
        Wording wording = wordingOptions.wording(assignment);
        List<Problem> problems = problemId == null
                ? assignment.problems()
                : List.of(assignment.problem(problemId).orElseThrow(() -> noSuchProblem(assignment)));
        PrintWriter out = spec.commandLine().getOut();
        out.print(
                json
                        ? SolutionJson.of(problems, brief)
                        : problems.stream()
                                .map(problem -> SolutionText.of(problem, brief, wording))
                                .collect(Collectors.joining("\n")));
        return Exit.DONE;
    }

    private BadInputException noSuchProblem(Assignment assignment) {
        String ids =
                assignment.problems().stream().limit(IDS_SHOWN).map(Problem::id).collect(Collectors.joining(", "));
        return new BadInputException("--problem: " + file + " has no problem " + problemId + "; it has " + ids
                + (assignment.problems().size() > IDS_SHOWN ? " and more" : ""));
    }
}
