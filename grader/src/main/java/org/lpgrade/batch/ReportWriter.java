package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.render.html.BadTemplateException;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.StudentReports;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.StagedOutput;

/** Writes students' reports. A fault of ours in one report costs only that one. Safe to share between threads. */
final class ReportWriter {
    /** One student's reports, and those that we failed to make. */
    record Written(List<GradebookRow.Report> reports, List<Notice> faults) {}

    private final StudentReports reports;
    private final boolean ownTemplates;
    private final Set<ReportKind> kinds;
    private final StagedOutput staged;

    ReportWriter(GradingRun.Options options, Templates templates, StagedOutput staged) {
        this.reports = new StudentReports(options.assignment(), templates);
        this.ownTemplates = options.wording().ownTemplates() != null;
        this.kinds = options.reports();
        this.staged = staged;
    }

    /** Each of the {@code files} that holds work gets a marked copy. */
    Written write(Student student, String slug, StudentResult result, List<SubmittedFile> files) {
        Written written = new Written(new ArrayList<>(), new ArrayList<>());
        if (result.status() == StudentResult.Status.MISSING) {
            return written;
        }
        String stem = OutputFolder.REPORTS + slug;
        attempt(ReportKind.HTML, student, written, () -> Optional.of(reports.htmlBytes(result)))
                .ifPresent(page -> add(new GradebookRow.Report(ReportKind.HTML, stem + ".html", ""), page, written));
        attempt(ReportKind.PDF, student, written, () -> Optional.of(reports.pdf(result)))
                .ifPresent(pdf -> add(new GradebookRow.Report(ReportKind.PDF, stem + ".pdf", ""), pdf, written));
        for (SubmittedFile file : files) {
            int number = 1 + Lists.count(written.reports(), report -> report.kind() == ReportKind.XLSX);
            String name = stem + (number > 1 ? "." + number : "") + ".";
            attempt(
                            ReportKind.XLSX,
                            student,
                            written,
                            () -> reports.markedWorkbook(
                                    result, file.name(), file.content().get()))
                    .ifPresent(copy -> add(
                            new GradebookRow.Report(ReportKind.XLSX, name + copy.extension(), file.name()),
                            copy.bytes(),
                            written));
        }
        return written;
    }

    private <T> Optional<T> attempt(ReportKind kind, Student student, Written written, Supplier<Optional<T>> report) {
        try {
            return kinds.contains(kind) ? report.get() : Optional.empty();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            if (ownTemplates && fault instanceof BadTemplateException mistake) {
                throw mistake;
            }
            String detail = fault.toString().lines().findFirst().orElse("");
            written.faults()
                    .add(new Notice(
                            "report-failed",
                            Map.of("student", student.label(), "kind", Codes.of(kind), "detail", detail)));
            return Optional.empty();
        }
    }

    private void add(GradebookRow.Report report, byte[] content, Written written) {
        staged.write(report.path(), content);
        written.reports().add(report);
    }
}
