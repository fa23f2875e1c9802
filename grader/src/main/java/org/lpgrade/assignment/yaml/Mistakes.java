package org.lpgrade.assignment.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Gathers the mistakes of one file, so that its author sees them all at once. */
final class Mistakes {
    private static final int SHOWN = 50;
    private static final int QUOTED_LENGTH = 70;

    private record Mistake(int line, String cause) {}

    private final String fileName;
    private final List<Mistake> found = new ArrayList<>();

    Mistakes(String fileName) {
        this.fileName = fileName;
    }

    /** The author's own text, cut to fit a line. */
    static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ").strip();
        return "\"" + (line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "..." : line) + "\"";
    }

    void add(int line, String cause) {
        found.add(new Mistake(line, cause));
    }

    int count() {
        return found.size();
    }

    /** Adds a mistake past which the file cannot be read. */
    BadAssignmentException fatal(int line, String cause) {
        add(line, cause);
        return failure();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure();
        }
    }

    private BadAssignmentException failure() {
        String lines = found.stream()
                .sorted(Comparator.comparingInt(Mistake::line))
                .limit(SHOWN)
                .map(mistake -> fileName + ":" + mistake.line() + ": " + mistake.cause())
                .collect(Collectors.joining("\n"));
        return new BadAssignmentException(
                found.size() > SHOWN ? lines + "\n" + fileName + ": and " + (found.size() - SHOWN) + " more" : lines);
    }
}
