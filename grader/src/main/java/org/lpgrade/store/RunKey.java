package org.lpgrade.store;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentWriter;
import org.lpgrade.common.Codes;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.render.Wording;

/** All that every student's result and reports depend on, as a text that changes when any of it does. */
public final class RunKey {
    /** The version number stays the same between builds, so the program is known by its bytes. */
    private static final String PROGRAM = program();

    private RunKey() {}

    public static String of(Assignment assignment, Wording wording, Set<ReportKind> reports) {
        Path templates = wording.ownTemplates();
        return String.join(
                "\n",
                PROGRAM,
                Codes.of(wording.language()),
                new TreeSet<>(reports).toString(),
                templates == null ? "" : checksum(templates),
                AssignmentWriter.write(assignment));
    }

    /** The jar holds the libraries and the built-in templates too. In a build's folder, the class path names them. */
    private static String program() {
        try {
            Path code = Path.of(RunKey.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Runtime.version() + " " + checksum(code)
                    + (Files.isDirectory(code) ? System.getProperty("java.class.path") : "");
        } catch (URISyntaxException | RuntimeException unknown) {
            return matchingNothing();
        }
    }

    /** Of a file, or of the names and contents in a folder, which may have an output folder inside. */
    static String checksum(Path root) {
        CRC32 checksum = new CRC32();
        try {
            return add(root, checksum, ByteBuffer.allocateDirect(1 << 18)) + "/" + checksum.getValue();
        } catch (IOException unreadable) {
            return matchingNothing();
        }
    }

    /** Gives the number of bytes. */
    private static long add(Path path, CRC32 checksum, ByteBuffer buffer) throws IOException {
        long size = 0;
        if (Files.isRegularFile(path)) {
            try (FileChannel file = FileChannel.open(path)) {
                while (file.read(buffer.clear()) >= 0) {
                    size += buffer.position();
                    checksum.update(buffer.flip());
                }
            }
        } else if (Files.isDirectory(path)) {
            try (Stream<Path> listing = Files.list(path)) {
                for (Path child : listing.sorted().toList()) {
                    if (!OutputFolder.isOne(child) && !child.endsWith(".git")) {
                        checksum.update((child.getFileName() + "/").getBytes(StandardCharsets.UTF_8));
                        size += add(child, checksum, buffer);
                    }
                }
            }
        }
        return size;
    }

    private static String matchingNothing() {
        return UUID.randomUUID().toString();
    }
}
