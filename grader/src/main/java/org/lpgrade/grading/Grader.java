package org.lpgrade.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;

/** The one grading entry point, for a batch, a self-check and the server alike. Safe to share between threads. */
public final class Grader {
    private static final Pattern BLANKS = Pattern.compile("(?U)\\s+");

    private final List<Problem> problems;
    private final Set<String> stories;
    private final Map<TaskKind, TaskKind.Marker> markers = new LinkedHashMap<>();

    public Grader(Assignment assignment) {
        this(assignment.problems());
    }

    Grader(List<Problem> problems) {
        this.problems = problems;
        this.stories = problems.stream()
                .flatMap(problem -> Stream.of(Language.values()).flatMap(language -> problem.text(language).stream()))
                .map(Grader::squeezed)
                .collect(Collectors.toSet());
        TaskKinds.ALL.forEach(kind -> markers.put(kind, kind.marker(problems)));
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
                    : marker(pages, files).result(submission, files);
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

    /** The problems that a student's work solves, by its own account. */
    static List<LinearProgram> programsIn(Submission submission) {
        List<Page> pages = new ArrayList<>();
        submission.files().forEach(file -> read(file, pages));
        return Lists.flatMap(TaskKinds.ALL, kind -> kind.problemsSolvedOn(pages));
    }

    /** How one file's tables were read, as plain text; empty if it could not be read. */
    public String explain(SubmittedFile file) {
        List<Page> pages = new ArrayList<>();
        try {
            return read(file, pages).trouble() != null
                    ? ""
                    : marker(pages, List.of()).explanation();
        } catch (UnreadableException pastALimit) {
            return "";
        }
    }

    WorkMarker marker(List<Page> pages, List<FileResult> files) {
        List<String> unread = Lists.map(Lists.filter(files, file -> file.trouble() != null), FileResult::name);
        return new WorkMarker(problems, markers, new StudentSheets(pages, unread, storiesOn(pages)));
    }

    /** A problem's story, as the template gives it, may have lines of numbers, and is none of the student's work. */
    private Claims storiesOn(List<Page> pages) {
        Claims claims = new Claims();
        for (Page page : stories.isEmpty() ? List.<Page>of() : pages) {
            page.lines().stream()
                    .flatMap(line -> line.entries().stream())
                    .filter(entry -> stories.contains(squeezed(entry.text())))
                    .forEach(entry -> claims.add(new Spot(page, Range.of(entry.address()))));
        }
        return claims;
    }

    private static String squeezed(String text) {
        return BLANKS.matcher(text).replaceAll("");
    }

    private static FileResult read(SubmittedFile file, List<Page> pages) {
        String digest = "";
        try {
            byte[] content = file.content().get();
            digest = file.sha256() != null ? file.sha256() : FileResult.digest(content);
            List<Sheet> sheets = Workbooks.read(content);
            pages.addAll(Lists.map(sheets, sheet -> new Page(file.name(), sheet)));
            return new FileResult(file.name(), digest, null, KeyProse.firstCellIn(sheets));
        } catch (UnreadableException e) {
            return new FileResult(file.name(), digest, e.trouble());
        }
    }

    private StudentResult unmarked(
            Submission submission, List<FileResult> files, Function<Problem, ProblemResult> result) {
        return new StudentResult(
                submission.id(),
                submission.name(),
                files,
                submission.variant(),
                Lists.map(listedFor(problems, submission.variant()), result));
    }

    /** A student whose variant nothing tells is listed with the first one's problems, so that the maximum is right. */
    static List<Problem> listedFor(List<Problem> problems, @Nullable Integer variant) {
        List<Integer> variants = problems.stream()
                .map(Problem::variant)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        Integer listed =
                variants.isEmpty() || (variant != null && variants.contains(variant)) ? variant : variants.get(0);
        return Lists.filter(
                problems,
                problem -> problem.variant() == null || problem.variant().equals(listed));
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
