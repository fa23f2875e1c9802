package org.lpgrade.report.student;

import java.util.Map;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;

/** Points as the language writes them. */
final class Scores {
    private Scores() {}

    static String number(Rational points, Wording wording) {
        return points.toDecimal(2).toPlainString().replace(".", wording.text("student.decimal-mark"));
    }

    /** Such as "8.5 of 10". */
    static String outOf(Rational score, Rational max, Wording wording) {
        return wording.text("student.score", Map.of("score", number(score, wording), "max", number(max, wording)));
    }
}
