package org.lpgrade.app.desk.folder;

import java.util.List;
import org.lpgrade.course.overrides.OverrideLine;

/**
 * What something else has done to the desk's decisions in overrides.csv.
 *
 * @param lost the desk's lines that were changed or deleted
 * @param returned the lines that the desk took out and that are there again
 */
public record Overwritten(List<OverrideLine> lost, List<OverrideLine> returned) {
    static final Overwritten NOTHING = new Overwritten(List.of(), List.of());

    public boolean isEmpty() {
        return lost.isEmpty() && returned.isEmpty();
    }

    /** Tells these lines from any others. */
    public String version() {
        return Decisions.version(lost) + Decisions.version(returned);
    }
}
