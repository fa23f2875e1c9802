package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.sheet.Page;
import org.lpgrade.workbook.Deadline;
import org.lpgrade.workbook.Limits;
import org.lpgrade.workbook.UnreadableException;
import org.lpgrade.workbook.Workbooks;

/** The one grading entry point, for a batch, a self-check and the server alike. Safe to share between threads. */
public final class Grader {
    private final List<Exercise> exercises;

    public Grader(Assignment assignment) {
        this.exercises = assignment.problems().stream().map(Exercise::new).toList();
    }

    /** Always gives a result: an unreadable file, or a fault of ours, is part of it. */
    public StudentResult grade(Submission submission) {
        List<FileResult> files = new ArrayList<>();
        try {
            List<Page> pages = new ArrayList<>();
            for (SubmittedFile file : submission.files()) {
                files.add(read(file, pages));
            }
            return files.stream().allMatch(file -> file.trouble() != null)
                    ? unmarked(submission, files, ProblemResult::missing)
                    : new WorkMarker(exercises, pages, new Deadline(Limits.TIME)).result(submission, files);
        } catch (UnreadableException e) {
            List<FileResult> refused = files.stream()
                    .map(file ->
                            file.trouble() != null ? file : new FileResult(file.name(), file.sha256(), e.trouble()))
                    .toList();
            return unmarked(submission, refused, ProblemResult::missing);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // Our own fault must cost neither this student their marks nor the batch its run.
            submission.files().stream()
                    .skip(files.size())
                    .forEach(file -> files.add(new FileResult(file.name(), "", null)));
            Finding fault = Finding.of(Code.INTERNAL_ERROR, Severity.REVIEW).with("detail", describe(e));
            return unmarked(
                    submission, files, problem -> ProblemResult.missing(problem).doubted(fault));
        }
    }

    /** How one file's tables were read, as plain text; empty if it could not be read. */
    public String explain(SubmittedFile file) {
        List<Page> pages = new ArrayList<>();
        try {
            return read(file, pages).trouble() != null
                    ? ""
                    : new WorkMarker(exercises, pages, new Deadline(Limits.TIME)).explanation();
        } catch (UnreadableException pastALimit) {
            return "";
        }
    }

    private static FileResult read(SubmittedFile file, List<Page> pages) {
        String digest = "";
        try {
            byte[] content = file.content().get();
            digest = FileResult.digest(content);
            Deadline deadline = new Deadline(Limits.TIME);
            pages.addAll(Workbooks.read(content, deadline).stream()
                    .map(sheet -> new Page(file.name(), sheet, deadline))
                    .toList());
            return new FileResult(file.name(), digest, null);
        } catch (UnreadableException e) {
            return new FileResult(file.name(), digest, e.trouble());
        }
    }

    private StudentResult unmarked(
            Submission submission, List<FileResult> files, Function<Problem, ProblemResult> result) {
        List<ProblemResult> problems = exercisesOf(exercises, submission.variant()).stream()
                .map(Exercise::problem)
                .map(result)
                .toList();
        return new StudentResult(submission.id(), submission.name(), files, submission.variant(), problems);
    }

    /** A student whose variant nothing tells is listed with the first one's problems, so that the maximum is right. */
    static List<Exercise> exercisesOf(List<Exercise> exercises, @Nullable Integer variant) {
        List<Integer> variants = exercises.stream()
                .map(exercise -> exercise.problem().variant())
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        Integer listed =
                variants.isEmpty() || (variant != null && variants.contains(variant)) ? variant : variants.get(0);
        return exercises.stream()
                .filter(exercise -> exercise.problem().variant() == null
                        || exercise.problem().variant().equals(listed))
                .toList();
    }

    /** Enough to find the fault, and nothing from the message, which might hold a right value. */
    private static String describe(Throwable fault) {
        return fault.getClass().getSimpleName()
                + Stream.of(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.lpgrade."))
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }
}
