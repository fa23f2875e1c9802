package org.lpgrade.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;

/** Opens the container that holds an older Office file, or an object that a document embeds. */
public final class CompoundFiles {
    private CompoundFiles() {}

    public static POIFSFileSystem open(byte[] content) throws IOException {
        checkClaimedSize(content);
        return new POIFSFileSystem(new ByteArrayInputStream(content));
    }

    /** POI sets aside as much memory as the header's table of sectors could describe. */
    private static void checkClaimedSize(byte[] content) throws IOException {
        long sector = LittleEndian.getShort(content, 0x1E) == 12 ? 4096 : 512;
        long described = LittleEndian.getUInt(content, 0x2C) * sector / Integer.BYTES * sector;
        if (described > 2L * content.length + Limits.FILE_BYTES / 4) {
            throw new IOException("the header describes " + described + " bytes");
        }
    }
}
