package org.lpgrade.course.lms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lpgrade.common.FileContent;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.grading.StudentResult;

/** The files that go back to the LMS: its own table filled in, and the reports under the names that it matches. */
public final class Uploads {
    /** Any fixed time will do: equal results give equal archives. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final Function<String, byte[]> reportAt;
    private final Map<String, FileContent> files = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();

    private Uploads(Function<String, byte[]> reportAt) {
        this.reportAt = reportAt;
    }

    /** The reports are read by their paths, and only as the files are written. */
    public static Uploads of(
            Gradebook gradebook, Roster roster, byte[] rosterContent, Function<String, byte[]> reportAt) {
        Uploads uploads = new Uploads(reportAt);
        if (roster.lms() != Lms.NONE) {
            CsvPatch csv = CsvPatch.of(rosterContent, roster.table());
            boolean moodle = roster.lms() == Lms.MOODLE;
            uploads.notices.addAll(
                    moodle
                            ? new MoodleWorksheet(gradebook, roster).fill(csv)
                            : new CanvasGradebook(gradebook, roster).fill(csv));
            uploads.files.put(moodle ? "moodle-grades.csv" : "canvas-grades.csv", out -> out.write(csv.bytes()));
        }
        // A report shows the score, so one under review waits. One that says why a file is unreadable helps at once.
        List<GradebookRow> ready = gradebook.rows().stream()
                .filter(row -> row.isFinal()
                        || (row.status() == StudentResult.Status.UNREADABLE
                                && row.doubts().isEmpty()))
                .toList();
        uploads.moodleFeedback(ready, roster);
        uploads.canvasFeedback(ready);
        return uploads;
    }

    /** By name, in the order in which to upload them. */
    public Map<String, FileContent> files() {
        return Collections.unmodifiableMap(files);
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Moodle splits a name at its underscores, and skips one that starts with a dot or a tilde. */
    private void moodleFeedback(List<GradebookRow> rows, Roster roster) {
        Map<String, Supplier<byte[]>> entries = new LinkedHashMap<>();
        for (GradebookRow row : rows) {
            Origin origin = row.student().origin();
            boolean onWorksheet =
                    roster.lms() == Lms.MOODLE && !row.student().members().isEmpty();
            if (origin.lms() == Lms.MOODLE || onWorksheet) {
                String number = origin.lms() == Lms.MOODLE
                        ? origin.number()
                        : row.student().members().get(0).id();
                String name = row.student()
                        .name()
                        .replaceAll("[^\\p{L}\\p{N}-]+", " ")
                        .strip();
                String prefix = (name.isEmpty() ? "Student" : name) + "_" + number + "_assignsubmission_file_";
                reports(row).forEach((file, content) -> entries.put(prefix + file, content));
            }
        }
        addZip("moodle-feedback.zip", entries);
    }

    /** Canvas shows a file under the name of the attachment that it answers, so it has to be of the same type. */
    private void canvasFeedback(List<GradebookRow> rows) {
        Map<String, Supplier<byte[]>> entries = new LinkedHashMap<>();
        List<String> unanswered = new ArrayList<>();
        for (GradebookRow row : rows) {
            int before = entries.size();
            for (Origin.Attachment attachment : row.student().origin().attachments()) {
                String type = FileNames.extension(attachment.file());
                if (type.equals("zip") && !row.reports().isEmpty()) {
                    entries.put(attachment.entry(), () -> zipped(reports(row)));
                }
                row.reports().stream()
                        .filter(report -> FileNames.extension(report.path()).equals(type))
                        .filter(report ->
                                report.source().isEmpty() || report.source().equals(attachment.file()))
                        .forEach(report -> entries.put(attachment.entry(), () -> reportAt.apply(report.path())));
            }
            if (row.student().origin().lms() == Lms.CANVAS && entries.size() == before) {
                unanswered.add(row.student().label());
            }
        }
        addZip("canvas-feedback.zip", entries);
        notices.addAll(Notice.about("canvas-no-feedback", unanswered));
    }

    /** A student's reports as feedback.html, feedback.xlsx, feedback.2.xlsx and so on. */
    private Map<String, Supplier<byte[]>> reports(GradebookRow row) {
        Map<String, Supplier<byte[]>> reports = new LinkedHashMap<>();
        row.reports()
                .forEach(report -> reports.put(
                        "feedback" + report.path().substring(report.path().indexOf('.')),
                        () -> reportAt.apply(report.path())));
        return reports;
    }

    private void addZip(String name, Map<String, Supplier<byte[]>> entries) {
        if (!entries.isEmpty()) {
            files.put(name, out -> zip(entries, out));
        }
    }

    private static byte[] zipped(Map<String, Supplier<byte[]>> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            zip(entries, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack a student's reports", e);
        }
        return bytes.toByteArray();
    }

    private static void zip(Map<String, Supplier<byte[]>> entries, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Supplier<byte[]>> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey().replaceAll("[/\\\\]", "_"));
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue().get());
            }
        }
    }
}
