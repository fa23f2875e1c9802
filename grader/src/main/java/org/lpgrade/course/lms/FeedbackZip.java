package org.lpgrade.course.lms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lpgrade.course.gradebook.GradebookRow;

/** A zip of reports, which are read only as it is written. */
final class FeedbackZip {
    /** Any fixed time will do: equal results give equal archives. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final Function<String, byte[]> reportAt;
    private final Map<String, Supplier<byte[]>> entries = new LinkedHashMap<>();

    FeedbackZip(Function<String, byte[]> reportAt) {
        this.reportAt = reportAt;
    }

    void add(String name, GradebookRow.Report report) {
        entries.put(name, () -> reportAt.apply(report.path()));
    }

    /** After the prefix, a student's reports are feedback.html, feedback.xlsx, feedback.2.xlsx and so on. */
    void addAll(String prefix, GradebookRow row) {
        for (GradebookRow.Report report : row.reports()) {
            add(prefix + "feedback" + report.path().substring(report.path().indexOf('.')), report);
        }
    }

    /** A student's reports as a zip of their own. */
    void addZipped(String name, GradebookRow row) {
        FeedbackZip inner = new FeedbackZip(reportAt);
        inner.addAll("", row);
        entries.put(name, inner::bytes);
    }

    int size() {
        return entries.size();
    }

    void write(OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, Supplier<byte[]>> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey().replaceAll("[/\\\\]", "_"));
                entry.setTimeLocal(ENTRY_TIME);
                // The other kinds of report are compressed already.
                zip.setLevel(file.getKey().endsWith(".html") ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
                zip.putNextEntry(entry);
                zip.write(file.getValue().get());
            }
        }
    }

    private byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack a student's reports", e);
        }
        return bytes.toByteArray();
    }
}
