package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lpgrade.common.Codes;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.render.html.BadTemplateException;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.StudentReports;
import org.lpgrade.store.Originals;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.StagedOutput;

/** Takes one student from their files to their reports, on any thread. */
final class StudentJob {
    /** The heap that the largest workbook within the limits may need. */
    private static final long HEAP_PER_LARGE_FILE = 256L << 20;

    private static final int LARGE_FILE_BYTES = 1 << 20;

    /**
     * @param judged for the ledger: the work that each of the student's overrides is about
     * @param faults reports that we failed to make
     */
    record Done(GradebookRow row, Map<String, String> judged, List<Notice> faults) {}

    private final Function<Submission, StudentResult> grader;
    private final Overrides overrides;
    private final StudentReports reports;
    private final boolean ownTemplates;
    private final Set<ReportKind> kinds;
    private final StagedOutput draft;
    private final Semaphore largeFiles =
            new Semaphore((int) Math.max(1, Math.min(1024, Runtime.getRuntime().maxMemory() / HEAP_PER_LARGE_FILE)));

    StudentJob(
            GradingRun.Options options,
            Function<Submission, StudentResult> grader,
            Templates templates,
            Overrides overrides,
            StagedOutput draft) {
        this.grader = grader;
        this.overrides = overrides;
        this.reports = new StudentReports(options.assignment(), templates);
        this.ownTemplates = templates.wording().ownTemplates() != null;
        this.kinds = options.reports();
        this.draft = draft;
    }

    Done mark(Student student, String slug) {
        Originals originals = Originals.keep(student.files(), slug, draft);
        int permits = originals.largest() > LARGE_FILE_BYTES ? 1 : 0;
        largeFiles.acquireUninterruptibly(permits);
        try {
            StudentResult computed = grader.apply(
                    new Submission(student.id(), student.name(), originals.files(), student.assignedVariant()));
            Overrides.Outcome outcome = overrides.apply(student, computed, KeptFile.work(originals.copies()));
            Writing writing = new Writing(student, OutputFolder.REPORTS + slug);
            if (outcome.result().status() != StudentResult.Status.MISSING) {
                writing.writeAll(outcome.result(), originals.copies());
            }
            return new Done(
                    new GradebookRow(
                            student,
                            outcome.result(),
                            originals.copies(),
                            List.copyOf(writing.written),
                            outcome.doubts()),
                    outcome.judged(),
                    writing.faults);
        } finally {
            largeFiles.release(permits);
        }
    }

    /** One student's reports. A fault of ours in one of them costs only that one. */
    private final class Writing {
        private final Student student;
        private final String stem;
        private final List<GradebookRow.Report> written = new ArrayList<>();
        private final List<Notice> faults = new ArrayList<>();

        Writing(Student student, String stem) {
            this.student = student;
            this.stem = stem;
        }

        void writeAll(StudentResult result, List<KeptFile> files) {
            attempt(ReportKind.HTML, () -> Optional.of(reports.htmlBytes(result)))
                    .ifPresent(page -> write(ReportKind.HTML, ".html", "", page));
            attempt(ReportKind.PDF, () -> Optional.of(reports.pdf(result)))
                    .ifPresent(pdf -> write(ReportKind.PDF, ".pdf", "", pdf));
            for (KeptFile file : files) {
                if (file.trouble() == null) {
                    long number = 1
                            + written.stream()
                                    .filter(report -> report.kind() == ReportKind.XLSX)
                                    .count();
                    attempt(ReportKind.XLSX, () -> reports.markedWorkbook(result, file.name(), draft.read(file.path())))
                            .ifPresent(copy -> write(
                                    ReportKind.XLSX,
                                    (number > 1 ? "." + number : "") + "." + copy.extension(),
                                    file.name(),
                                    copy.bytes()));
                }
            }
        }

        private <T> Optional<T> attempt(ReportKind kind, Supplier<Optional<T>> report) {
            try {
                return kinds.contains(kind) ? report.get() : Optional.empty();
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                if (ownTemplates && fault instanceof BadTemplateException mistake) {
                    throw mistake;
                }
                faults.add(new Notice(
                        "report-failed",
                        Map.of(
                                "student",
                                student.label(),
                                "kind",
                                Codes.of(kind),
                                "detail",
                                fault.toString().lines().findFirst().orElse(""))));
                return Optional.empty();
            }
        }

        private void write(ReportKind kind, String ending, String source, byte[] content) {
            draft.write(stem + ending, content);
            written.add(new GradebookRow.Report(kind, stem + ending, source));
        }
    }
}
