package org.lpgrade.report.student;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.lpgrade.input.Limits;

/**
 * What has to be known of an Excel workbook before POI loads all of it.
 *
 * @param extension by the content, since Excel refuses a file whose extension does not match it
 * @param megabytesToEdit a generous estimate of the heap that POI will need
 */
public record ExcelFile(String extension, int megabytesToEdit) {
    /**
     * Bytes of heap for each byte of the file: PARSED for cells and styles, which become objects, and COPIED for the
     * rest.
     */
    private static final int PARSED = 30;

    private static final int COPIED = 4;

    /** Empty for any other kind of file. */
    public static Optional<ExcelFile> survey(byte[] content) {
        return switch (FileMagic.valueOf(content)) {
            case OLE2 -> Optional.of(new ExcelFile("xls", megabytes((long) content.length * PARSED)));
            case OOXML -> surveyZip(content);
            default -> Optional.empty();
        };
    }

    /** Unpacks the parts as POI will, because the sizes in a zip's directory may be false. */
    private static Optional<ExcelFile> surveyZip(byte[] content) {
        String types = "";
        long room = Limits.UNPACKED_BYTES;
        long heap = 0;
        try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(content), "UTF-8", false, true)) {
            for (var part = zip.getNextEntry(); part != null && room > 0; part = zip.getNextEntry()) {
                String name = part.getName().toLowerCase(Locale.ROOT);
                if (name.equals("[content_types].xml")) {
                    types = new String(zip.readNBytes(1 << 20), StandardCharsets.UTF_8);
                }
                long size = IOUtils.copyLarge(zip, OutputStream.nullOutputStream(), 0, room);
                room -= size;
                heap += size * (name.endsWith(".xml") || name.endsWith(".vml") ? PARSED : COPIED);
            }
        } catch (IOException damage) {
            return Optional.empty();
        }
        int megabytes = megabytes(heap);
        return extension(types).map(extension -> new ExcelFile(extension, megabytes));
    }

    private static Optional<String> extension(String types) {
        if (types.contains("sheet.macroEnabled.main")) {
            return Optional.of("xlsm");
        }
        return types.contains("spreadsheetml.sheet.main") ? Optional.of("xlsx") : Optional.empty();
    }

    private static int megabytes(long bytes) {
        return (int) (bytes >> 20) + 1;
    }
}
