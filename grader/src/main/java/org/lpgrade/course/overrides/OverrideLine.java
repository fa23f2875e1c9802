package org.lpgrade.course.overrides;

import java.util.Map;
import java.util.Optional;
import org.lpgrade.course.Notice;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.math.Rational;

/**
 * One line of overrides.csv.
 *
 * @param row as a spreadsheet numbers it, from 1
 * @param scoreText as typed; empty when the line only adds a comment
 * @param score empty when that text is no number
 * @param seal the {@link Subject#seal} of what was on the desk's screen; empty in a line that was typed
 */
public record OverrideLine(
        int row,
        String student,
        String problem,
        String scoreText,
        Optional<Rational> score,
        String comment,
        String seal) {
    /** What tells this line from any other, however a spreadsheet saves it and wherever it moves. */
    public String key() {
        return place() + score.map(Rational::toString).orElse("") + "\t" + comment
                + (seal.isEmpty() ? "" : "\t" + seal);
    }

    /** Whether the line with this other key had the same student, problem and seal: then this is it, edited. */
    boolean isEditOf(String otherKey) {
        return otherKey.startsWith(place()) && otherKey.endsWith("\t" + seal);
    }

    private String place() {
        return Enrolment.idKey(student) + "\t" + problem + "\t";
    }

    Notice notice(String code) {
        return notice(code, "");
    }

    Notice notice(String code, String detail) {
        return new Notice(
                "override-" + code,
                Map.of("row", row, "student", student, "problem", problem, "score", scoreText, "detail", detail));
    }
}
