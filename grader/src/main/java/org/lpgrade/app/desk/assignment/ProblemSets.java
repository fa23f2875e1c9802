package org.lpgrade.app.desk.assignment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lpgrade.app.desk.folder.DeskException;

/** The assignments of problems/, which the jar carries. */
final class ProblemSets {
    /** In the order in which they are offered. */
    static final List<String> NAMES = List.of(
            "homework-1",
            "guide-examples",
            "guide-exercises",
            "guide-duality",
            "guide-exam",
            "lectures",
            "worked-examples");

    private ProblemSets() {}

    static String text(String name) {
        try (InputStream packed =
                NAMES.contains(name) ? ProblemSets.class.getResourceAsStream("/problems/" + name + ".yaml") : null) {
            if (packed == null) {
                throw new DeskException("not-found");
            }
            return new String(packed.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the problem set " + name, e);
        }
    }
}
