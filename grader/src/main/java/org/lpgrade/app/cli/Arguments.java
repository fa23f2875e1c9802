package org.lpgrade.app.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Paths in any script under the C locale of Linux, as in cron or a container. The JVM then takes arguments and the
 * working folder for ASCII and loses their other letters, but the system still has the bytes.
 */
final class Arguments {
    private static final char LOST = '\uFFFD';

    private Arguments() {}

    static String[] restored(String[] args) {
        if (String.join("", args).indexOf(LOST) < 0) {
            return args;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
            int end = all.length - 1;
            String[] own = Arrays.copyOfRange(all, Math.max(0, end - args.length), end);
            // They differ when the JVM read its arguments from a file.
            return asciiOf(own).equals(asciiOf(args)) ? own : args;
        } catch (IOException notLinux) {
            return args;
        }
    }

    static Path path(String text) throws IOException {
        Path path;
        try {
            path = Path.of(text);
        } catch (InvalidPathException unmappable) {
            if (!Files.isDirectory(Path.of("/proc/self")) || text.indexOf(LOST) >= 0) {
                throw unmappable;
            }
            path = byBytes(text);
        }
        boolean folderLost = System.getProperty("user.dir").indexOf(LOST) >= 0;
        return folderLost ? Path.of("/proc/self/cwd").toRealPath().resolve(path) : path;
    }

    /** A URI's escapes reach the file system as bytes, past the locale. */
    private static Path byBytes(String text) {
        String escaped = HexFormat.of()
                .withPrefix("%")
                .formatHex(text.replaceAll("/+", "/").replaceAll("^/|/$", "").getBytes(StandardCharsets.UTF_8));
        Path rooted = Path.of(URI.create("file:///" + escaped.replace("%2f", "/")));
        return text.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
    }

    private static String asciiOf(String[] args) {
        return String.join("\0", args).replaceAll("\\P{ASCII}", "");
    }
}
