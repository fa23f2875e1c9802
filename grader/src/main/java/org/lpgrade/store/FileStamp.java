package org.lpgrade.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * Tells whether a file of the output folder is still as a run left it, without reading it.
 *
 * @param size -1 for a file that is not there
 * @param modified in microseconds
 */
public record FileStamp(String path, long size, long modified) {
    static FileStamp of(String path, Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    path, attributes.size(), attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS));
        } catch (IOException absent) {
            return new FileStamp(path, -1, 0);
        }
    }

    boolean holdsFor(Path file) {
        FileStamp now = of(path, file);
        return size >= 0 && size == now.size && modified == now.modified;
    }
}
