package org.lpgrade.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.Notice;
import org.lpgrade.course.copying.Copying;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.gradebook.GradesCsv;
import org.lpgrade.course.gradebook.GradesWorkbook;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.lms.Uploads;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterReader;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.classpage.ClassPage;
import org.lpgrade.report.student.ResultJson;
import org.lpgrade.store.Ledger;
import org.lpgrade.store.LedgerJson;
import org.lpgrade.store.Originals;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.Slugs;
import org.lpgrade.store.StagedOutput;

/** One run of {@code grade}: from the submissions, and whatever the output folder already holds, to a new folder. */
public final class GradingRun {
    /**
     * What to grade, and how.
     *
     * @param assignmentFile is no submission, should it lie among them
     * @param roster null to go on with the earlier run's
     * @param fresh whether to forget the earlier runs' students and roster
     */
    public record Options(
            Assignment assignment,
            Path assignmentFile,
            Path submissions,
            Path out,
            @Nullable Path roster,
            Set<ReportKind> reports,
            boolean fresh,
            Wording wording,
            int threads) {}

    /** Hears of each student, in order, on the thread that started the run. */
    public interface Progress {
        void marked(int done, int total);
    }

    private final Options options;
    private final Function<Submission, StudentResult> grader;
    private final Templates templates;
    private final OutputFolder folder;
    private final List<GradebookRow> rows = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Map<String, String> judged = new HashMap<>();
    private final Copying copying = new Copying();

    GradingRun(Options options, Function<Submission, StudentResult> grader) {
        this.options = options;
        this.grader = grader;
        this.templates = new Templates(options.wording());
        this.folder = new OutputFolder(options.out());
    }

    public static RunSummary run(Options options, Progress progress) {
        return new GradingRun(options, new Grader(options.assignment())::grade).run(progress);
    }

    RunSummary run(Progress progress) {
        folder.checkApartFrom(options.submissions());
        try (StagedOutput draft = new StagedOutput(options.out());
                Download download = new Download()) {
            Ledger earlier = folder.ledger(options.assignment().id());
            Map<String, HandIn> handIns = keptHandIns(earlier);
            Set<String> arrived = new HashSet<>();
            for (HandIn handIn : download.handIns(options.submissions(), this::isOurs, handIns::containsKey)) {
                arrived.add(handIn.id());
                handIns.merge(handIn.id(), handIn, (old, late) -> late.replacing(old));
            }
            if (!options.fresh()) {
                folder.checkNoneLost(earlier, arrived);
            }
            Optional<SubmittedFile> rosterFile = rosterFile(earlier);
            Roster roster = rosterFile
                    .map(file -> RosterReader.read(
                            file.name(),
                            file.content().get(),
                            options.assignment().variants()))
                    .orElse(Roster.NONE);
            List<Student> students = Enrolment.students(roster, List.copyOf(handIns.values()));
            List<OverrideLine> lines = folder.overrides();

            markAll(students, new Overrides(lines, options.assignment(), students, earlier.history()), draft, progress);

            notices.addAll(folder.misnamedOverrides());
            notices.addAll(Observations.of(rows, earlier, arrived, roster, options.assignment()));
            Gradebook gradebook = new Gradebook(options.assignment(), options.wording(), rows);
            Uploads uploads = Uploads.of(
                    gradebook,
                    roster,
                    rosterFile.map(file -> file.content().get()).orElse(new byte[0]),
                    draft::read);
            uploads.files().forEach((name, content) -> draft.stream(OutputFolder.UPLOAD + name, content));
            List<String> uploaded = uploads.files().keySet().stream()
                    .map(name -> OutputFolder.UPLOAD + name)
                    .toList();
            notices.addAll(uploads.notices());
            draft.write("grades.csv", GradesCsv.of(gradebook));
            draft.stream("grades.xlsx", out -> GradesWorkbook.write(gradebook, out));
            List<Copying.Match> matches = copying.matches();
            Map<String, Object> page = new ClassPage(gradebook).model(notices, uploaded, matches, lines);
            draft.write(OutputFolder.PAGE, templates.renderBytes("class.ftlh", page));
            writeLedger(earlier, lines, rosterFile, draft);
            draft.publish(OutputFolder.PUBLISHING_ORDER, earlier.written());
            return new RunSummary(gradebook, notices, uploaded, options.out());
        }
    }

    /** Each student's reports are written, and their work forgotten, as soon as they are marked. */
    private void markAll(List<Student> students, Overrides overrides, StagedOutput draft, Progress progress) {
        notices.addAll(overrides.unmatched());
        StudentJob desk = new StudentJob(options, grader, templates, overrides, draft);
        Map<String, String> slugs = Slugs.of(students);
        ResultJson json = new ResultJson(new Messages(options.wording()));
        try (OrderedJobs<Student, StudentJob.Done> batch = new OrderedJobs<>(
                students,
                options.threads(),
                student -> desk.mark(student, Objects.requireNonNull(slugs.get(student.id()))))) {
            progress.marked(0, students.size());
            Stream<StudentResult> results = students.stream().map(student -> {
                StudentResult result = enter(batch.next());
                progress.marked(rows.size(), students.size());
                return result;
            });
            draft.stream(
                    OutputFolder.RESULTS,
                    out -> json.results(out, options.assignment().id(), results.iterator()));
        }
    }

    private StudentResult enter(StudentJob.Done done) {
        rows.add(done.row().brief());
        copying.add(done.row().result());
        judged.putAll(done.judged());
        notices.addAll(done.row().doubts());
        notices.addAll(done.faults());
        return done.row().result();
    }

    private Map<String, HandIn> keptHandIns(Ledger earlier) {
        Map<String, HandIn> kept = new LinkedHashMap<>();
        for (Ledger.Entry entry : earlier.students().values()) {
            if (!options.fresh() && !entry.files().isEmpty()) {
                kept.put(entry.id(), folder.handIn(entry));
            }
        }
        return kept;
    }

    private boolean isOurs(Path path) {
        if (Files.isDirectory(path)) {
            return OutputFolder.isOne(path);
        }
        return Stream.of(options.assignmentFile(), options.roster())
                .filter(Objects::nonNull)
                .anyMatch(own -> Objects.equals(own.getFileName(), path.getFileName())
                        && OutputFolder.real(own).equals(OutputFolder.real(path)));
    }

    private Optional<SubmittedFile> rosterFile(Ledger earlier) {
        Path given = options.roster();
        if (given == null) {
            return Optional.ofNullable(earlier.roster())
                    .filter(copy -> !options.fresh())
                    .flatMap(copy ->
                            folder.read(copy.path()).map(content -> new SubmittedFile(copy.name(), () -> content)));
        }
        try {
            byte[] content = Download.read(given);
            return Optional.of(new SubmittedFile(FileNames.of(given), () -> content));
        } catch (UnreadableException e) {
            throw new BadInputException(
                    "--roster " + given + (Files.exists(given) ? ": cannot read the file" : ": no such file"), e);
        }
    }

    private void writeLedger(
            Ledger earlier, List<OverrideLine> lines, Optional<SubmittedFile> roster, StagedOutput draft) {
        Map<String, Ledger.Entry> students = new LinkedHashMap<>();
        rows.forEach(row -> students.put(row.student().id(), Ledger.Entry.of(row)));
        // A line that could not be applied this time keeps its history.
        lines.stream().map(OverrideLine::key).forEach(key -> judged.computeIfAbsent(key, earlier.overrides()::get));
        KeptFile rosterCopy = roster.map(file ->
                        Originals.keep(List.of(file), "roster", draft).copies().get(0))
                .orElse(null);
        Ledger ledger = new Ledger(options.assignment().id(), students, rosterCopy, judged, draft.written());
        draft.stream(OutputFolder.LEDGER, out -> LedgerJson.write(ledger, out));
    }
}
