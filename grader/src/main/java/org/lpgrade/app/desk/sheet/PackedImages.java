package org.lpgrade.app.desk.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.lpgrade.input.Bytes;
import org.lpgrade.input.Limits;

/** The pictures inside a zipped document of Office or LibreOffice, without their places. */
final class PackedImages {
    private static final Pattern PICTURE = Pattern.compile("(?i)(\\w+/media|media|pictures)/[^/]+");

    private PackedImages() {}

    /** No more is unpacked than one file may hold. */
    static List<Image> of(byte[] content) {
        if (!Bytes.startsWith(content, "PK\3\4")) {
            return List.of();
        }
        List<Image> images = new ArrayList<>();
        try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(content), "UTF-8", false, true)) {
            int room = Limits.FILE_BYTES;
            int parts = 0;
            for (var part = zip.getNextEntry(); part != null && ++parts <= Limits.PARTS; part = zip.getNextEntry()) {
                byte[] unpacked = zip.readNBytes(room);
                room -= unpacked.length;
                if (room == 0) {
                    break;
                }
                if (PICTURE.matcher(part.getName()).matches()) {
                    Image.of(unpacked).ifPresent(images::add);
                }
            }
            return images;
        } catch (IOException damagedPicture) {
            return images;
        }
    }
}
