package org.lpgrade.course.lms;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.lpgrade.course.gradebook.GradebookRow;

/** A zip of reports, which are read only as it is written. */
final class FeedbackZip {
    /** Any fixed time will do: equal results give equal archives. A zip holds local time. */
    private static final long ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0)
            .atZone(ZoneId.systemDefault())
            .toInstant()
            .toEpochMilli();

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

    /** Compressing a large class's pages takes longer than marking a late file, so the {@code earlier} zip's are copied. */
    void write(OutputStream out, @Nullable Path earlier) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
                ZipFile old = earlier == null
                        ? null
                        : ZipFile.builder()
                                .setPath(earlier)
                                .setIgnoreLocalFileHeader(true)
                                .get()) {
            for (Map.Entry<String, Supplier<byte[]>> file : entries.entrySet()) {
                byte[] content = file.getValue().get();
                ZipArchiveEntry entry = entry(file.getKey(), content);
                byte[] stored = entry.getMethod() == ZipEntry.STORED ? content : compressed(entry, content, old);
                entry.setCompressedSize(stored.length);
                zip.addRawArchiveEntry(entry, new ByteArrayInputStream(stored));
            }
        }
    }

    private static ZipArchiveEntry entry(String name, byte[] content) {
        ZipArchiveEntry entry = new ZipArchiveEntry(name.replace('/', '_').replace('\\', '_'));
        entry.setTime(ENTRY_TIME);
        // The other kinds of report are compressed already.
        entry.setMethod(name.endsWith(".html") ? ZipEntry.DEFLATED : ZipEntry.STORED);
        CRC32 checksum = new CRC32();
        checksum.update(content);
        entry.setCrc(checksum.getValue());
        entry.setSize(content.length);
        return entry;
    }

    private static byte[] compressed(ZipArchiveEntry entry, byte[] content, @Nullable ZipFile old) throws IOException {
        ZipArchiveEntry same = old == null ? null : old.getEntry(entry.getName());
        if (old != null && same != null && same.getCrc() == entry.getCrc() && same.getSize() == entry.getSize()) {
            return old.getRawInputStream(same).readNBytes((int) same.getCompressedSize());
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            return new DeflaterInputStream(new ByteArrayInputStream(content), deflater, content.length + 1)
                    .readAllBytes();
        } finally {
            deflater.end();
        }
    }

    private byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(bytes, null);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack a student's reports", e);
        }
        return bytes.toByteArray();
    }
}
