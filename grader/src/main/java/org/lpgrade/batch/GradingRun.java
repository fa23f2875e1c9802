package org.lpgrade.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.lms.Uploads;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.overrides.Subject;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterReader;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.store.LastRun;
import org.lpgrade.store.Ledger;
import org.lpgrade.store.LedgerWriter;
import org.lpgrade.store.Originals;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.OwnAssignment;
import org.lpgrade.store.ResultCache;
import org.lpgrade.store.ResultsFile;
import org.lpgrade.store.RunKey;
import org.lpgrade.store.Slugs;
import org.lpgrade.store.StagedOutput;

/** One run of {@code grade}: from the submissions, and whatever the output folder already holds, to a new folder. */
public final class GradingRun {
    /**
     * What to grade, and how.
     *
     * @param assignmentFile is no submission, should it lie among them
     * @param submissions null when there is no new work, as after an override
     * @param owner the id of the student whose all the submissions are; null to tell by their names
     * @param roster null to go on with the earlier run's
     * @param fresh whether to forget the earlier runs' students and roster
     */
    public record Options(
            Assignment assignment,
            Path assignmentFile,
            @Nullable Path submissions,
            @Nullable String owner,
            Path out,
            @Nullable Path roster,
            Set<ReportKind> reports,
            boolean fresh,
            Wording wording,
            int threads) {
        /** For submissions whose names tell whose they are. */
        public Options(
                Assignment assignment,
                Path assignmentFile,
                @Nullable Path submissions,
                Path out,
                @Nullable Path roster,
                Set<ReportKind> reports,
                boolean fresh,
                Wording wording,
                int threads) {
            this(assignment, assignmentFile, submissions, null, out, roster, reports, fresh, wording, threads);
        }
    }

    /** Hears of each student, in order, on the thread that started the run. To throw is to cancel the run. */
    public interface Progress {
        void marked(int done, int total);

        /** The last moment at which the run can be cancelled: all is written, and nothing yet replaced. */
        default void aboutToPublish() {}
    }

    /** The heap that a thread needs for ordinary work; very large files take turns. */
    private static final long HEAP_PER_THREAD = 48L << 20;

    private final Options options;
    private final Function<Submission, StudentResult> grader;
    private final StagedOutput staged;
    private final OutputFolder folder;
    private final Templates templates;
    private final Ledger earlier;
    private final ResultCache cache;

    private GradingRun(Options options, Function<Submission, StudentResult> grader, StagedOutput staged) {
        this.options = options;
        this.grader = grader;
        this.staged = staged;
        this.folder = new OutputFolder(options.out());
        this.templates = new Templates(options.wording());
        this.earlier = folder.ledger(options.assignment().id());
        this.cache = new ResultCache(
                RunKey.of(options.assignment(), options.wording(), options.reports()), staged, options.fresh());
    }

    /** As many as the machine's cores and memory allow. */
    public static int threads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
    }

    /** A run that fails or is cancelled leaves the output folder as it was. */
    public static RunSummary run(Options options, Progress progress) {
        return run(options, progress, new Grader(options.assignment())::grade, StagedOutput.Renamer.ATOMIC);
    }

    static RunSummary run(
            Options options,
            Progress progress,
            Function<Submission, StudentResult> grader,
            StagedOutput.Renamer renamer) {
        if (options.submissions() != null) {
            new OutputFolder(options.out()).checkApartFrom(options.submissions());
        }
        try (StagedOutput staged = new StagedOutput(options.out(), renamer);
                Download download = new Download()) {
            return new GradingRun(options, grader, staged).run(download, progress);
        }
    }

    private RunSummary run(Download download, Progress progress) {
        Optional<SubmittedFile> rosterFile = rosterFile();
        byte[] rosterContent = rosterFile.map(file -> file.content().get()).orElse(new byte[0]);
        Roster roster =
                rosterFile.map(file -> roster(file.name(), rosterContent)).orElse(Roster.NONE);
        People people = people(roster, download);
        List<Student> students = people.students();
        Map<String, List<String>> formerIdsById = people.formerIds(students);
        Function<Student, List<String>> formerIds = student -> formerIdsById.getOrDefault(student.id(), List.of());
        List<OverrideLine> lines = folder.overrides();
        Overrides overrides = new Overrides(lines, options.assignment(), students, formerIds, earlier.history());

        MarkedClass marked = new MarkedClass(
                options.assignment(), options.wording(), markAll(students, people, overrides, progress), formerIds);
        MarkedClass.Ruled ruled = marked.under(overrides);

        List<Notice> notices = new ArrayList<>(folder.misnamedOverrides());
        notices.addAll(people.notices());
        notices.addAll(Observations.changes(ruled.gradebook(), earlier, formerIds));
        notices.addAll(Observations.about(marked.students(), roster, people.arrived()));
        Uploads uploads = Uploads.of(
                ruled.gradebook(),
                roster,
                rosterContent,
                staged::read,
                name -> cache.intact(OutputFolder.UPLOAD + name));
        notices.addAll(uploads.notices());
        ClassFiles files = new ClassFiles(marked, ruled.gradebook(), uploads, staged, cache);
        files.write(templates, Lists.concat(ruled.notices(), notices), lines, options.threads());
        Ledger ledger = ledger(ruled, formerIds, lines, rosterFile);
        staged.stream(OutputFolder.LEDGER, out -> LedgerWriter.write(ledger, out));
        LastRun.write(options.assignmentFile(), options.wording().language(), options.reports(), staged);
        new OwnAssignment(folder).noteRunBy(options.assignmentFile(), staged);
        cache.save();
        progress.aboutToPublish();
        staged.publish(earlier.written());
        return new RunSummary(marked, ruled, ledger.history(), notices, files.uploadPaths(), options.out());
    }

    private Roster roster(String name, byte[] content) {
        try {
            return RosterReader.read(name, content, options.assignment().variants());
        } catch (BadInputException refused) {
            throw options.roster() == null ? refused : new BadSubmissionsException(refused);
        }
    }

    private People people(Roster roster, Download download) {
        People people = new People(options.fresh() ? Ledger.empty(earlier.assignment()) : earlier, roster);
        Path submissions = options.submissions();
        String owner = options.owner();
        try {
            if (submissions == null) {
                people.receive(List.of());
            } else if (owner == null) {
                people.receive(download.handIns(submissions, this::isOurs, people::knows, roster.canvasNames()));
            } else {
                people.receiveFrom(owner, Download.ofOneStudent(submissions));
            }
        } catch (BadInputException refused) {
            throw new BadSubmissionsException(refused);
        }
        if (!options.fresh()) {
            folder.checkNoneLost(earlier, people.arrived());
        }
        return people;
    }

    /** Each student's reports are written, and their work forgotten, as soon as they are marked. */
    private List<StudentJob.Done> markAll(
            List<Student> students, People people, Overrides overrides, Progress progress) {
        ResultsFile results = new ResultsFile(options.assignment().id(), options.wording());
        StudentMarker marker = new StudentMarker(
                grader, overrides, new ReportWriter(options, templates, staged), results, cache, staged);
        StudentJob job = new StudentJob(people, overrides, marker, staged, earlier.nextRun());
        Map<String, String> slugs = Slugs.of(students);
        List<StudentJob.Done> done = new ArrayList<>();
        try (OrderedJobs<Student, StudentJob.Done> jobs = new OrderedJobs<>(
                students,
                options.threads(),
                student -> job.take(student, Objects.requireNonNull(slugs.get(student.id()))))) {
            progress.marked(0, students.size());
            while (jobs.hasNext()) {
                done.add(jobs.next());
                progress.marked(done.size(), students.size());
            }
        }
        return done;
    }

    /** An output folder, the assignment or the roster, which an earlier run may have been given. */
    private boolean isOurs(Path path) {
        if (Files.isDirectory(path)) {
            return OutputFolder.isOne(path);
        }
        KeptFile kept = earlier.roster();
        if (kept != null && kept.name().equals(String.valueOf(path.getFileName())) && hasContent(path, kept)) {
            return true;
        }
        return Stream.of(options.assignmentFile(), options.roster())
                .filter(Objects::nonNull)
                .anyMatch(own -> Objects.equals(own.getFileName(), path.getFileName())
                        && OutputFolder.real(own).equals(OutputFolder.real(path)));
    }

    private static boolean hasContent(Path file, KeptFile kept) {
        try {
            return FileResult.digest(Download.read(file)).equals(kept.sha256());
        } catch (UnreadableException e) {
            return false;
        }
    }

    private Optional<SubmittedFile> rosterFile() {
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

    private Ledger ledger(
            MarkedClass.Ruled ruled,
            Function<Student, List<String>> formerIds,
            List<OverrideLine> lines,
            Optional<SubmittedFile> roster) {
        Map<String, Ledger.Entry> students = new LinkedHashMap<>();
        for (GradebookRow row : ruled.gradebook().rows()) {
            students.put(row.student().id(), Ledger.Entry.of(row, formerIds.apply(row.student())));
        }
        Map<String, Subject> judged = new HashMap<>(ruled.judged());
        // A line that could not be applied this time keeps its history.
        lines.stream().map(OverrideLine::key).forEach(key -> judged.computeIfAbsent(key, earlier.overrides()::get));
        KeptFile rosterCopy = roster.map(file -> new Originals("roster", Versions.NONE, staged)
                        .keep(List.of(file))
                        .get(0))
                .orElse(null);
        Assignment assignment = options.assignment();
        return new Ledger(assignment.id(), students, rosterCopy, Subject.ofEach(assignment), judged, staged.written());
    }
}
