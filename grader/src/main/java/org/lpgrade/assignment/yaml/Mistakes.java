package org.lpgrade.assignment.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.lpgrade.common.Message;

/** Gathers the mistakes of one file, so that its author sees them all at once. */
final class Mistakes {
    private static final int QUOTED_LENGTH = 70;

    private final String fileName;
    private final List<Diagnostic> found = new ArrayList<>();

    Mistakes(String fileName) {
        this.fileName = fileName;
    }

    /** The author's own text, cut to fit a line. */
    static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ").strip();
        return "\"" + (line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "..." : line) + "\"";
    }

    void add(Position at, Message cause) {
        found.add(new Diagnostic(at, cause));
    }

    void add(Position at, String code, Map<String, ?> values) {
        add(at, Message.mistake(code, values));
    }

    int count() {
        return found.size();
    }

    /** Adds a mistake past which the file cannot be read. */
    BadAssignmentException fatal(Position at, String code, Map<String, ?> values) {
        add(at, code, values);
        return failure();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure();
        }
    }

    private BadAssignmentException failure() {
        return new BadAssignmentException(
                fileName,
                found.stream().sorted(Comparator.comparingInt(Diagnostic::line)).toList());
    }
}
