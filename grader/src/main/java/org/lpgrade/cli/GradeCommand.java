package org.lpgrade.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.AssignmentReader;
import org.lpgrade.marking.Grader;
import org.lpgrade.marking.Submission;
import org.lpgrade.marking.SubmittedFile;
import org.lpgrade.report.AtomicFiles;
import org.lpgrade.report.Messages;
import org.lpgrade.report.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades a folder of workbooks. */
@Command(name = "grade", description = "Grade a class's workbooks.")
final class GradeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    private Path assignmentFile;

    @Parameters(index = "1", paramLabel = "SUBMISSIONS", description = "A folder or one workbook.")
    private Path submissions;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder for the results.")
    private Path out;

    @Mixin
    private WordingOptions wording;

    @Override
    public Integer call() throws IOException {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        Grader grader = new Grader(assignment);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.walk(submissions)) {
            new ResultJson(new Messages(wording.wording(assignment)))
                    .results(
                            json,
                            assignment.id(),
                            files.filter(Files::isRegularFile)
                                    .sorted()
                                    .map(GradeCommand::submission)
                                    .map(grader::grade)
                                    .iterator());
        }
        AtomicFiles.write(out.resolve("results.json"), json.toByteArray());
        return Exit.DONE;
    }

    private static Submission submission(Path file) {
        String name = file.getFileName().toString();
        String id = name.replaceFirst("\\.[^.]*$", "");
        return new Submission(id, id, List.of(new SubmittedFile(name, () -> read(file))), null);
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }
}
