package org.lpgrade.app.gradescope;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** The zip that an instructor uploads. Equal input gives equal bytes. */
public final class AutograderZip {
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);
    private static final int PROGRAM = UnixStat.FILE_FLAG | UnixStat.DEFAULT_DIR_PERM;
    private static final int DATA = UnixStat.FILE_FLAG | UnixStat.DEFAULT_FILE_PERM;

    private AutograderZip() {}

    public static byte[] of(Path assignment, Path jar, @Nullable AssignedVariants variants, Templates templates)
            throws IOException {
        List<Path> ownWording = ownWording(templates.wording());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (String script : List.of("setup.sh", "run_autograder")) {
                String text = templates.render("gradescope/" + script, Map.of("ownWording", !ownWording.isEmpty()));
                // Bash takes a carriage return from a Windows editor for part of the command.
                add(zip, script, PROGRAM, text.replace("\r", "").getBytes(StandardCharsets.UTF_8));
            }
            add(zip, "assignment.yaml", DATA, Files.readAllBytes(assignment));
            if (variants != null) {
                add(zip, AssignedVariants.FILE, DATA, variants.json());
            }
            add(zip, "lpgrade.jar", DATA, Files.readAllBytes(jar));
            for (Path file : ownWording) {
                String name = "templates/" + folder(templates.wording()) + "/" + file.getFileName();
                add(zip, name, DATA, Files.readAllBytes(file));
            }
        }
        return bytes.toByteArray();
    }

    /** The results are plain text, so of the instructor's own templates only the wording matters. */
    private static List<Path> ownWording(Wording wording) throws IOException {
        Path own = wording.ownTemplates();
        if (own == null || !Files.isDirectory(own.resolve(folder(wording)))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(own.resolve(folder(wording)))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String folder(Wording wording) {
        return "wording/" + Codes.of(wording.language());
    }

    private static void add(ZipArchiveOutputStream zip, String name, int mode, byte[] content) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(mode);
        entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }
}
