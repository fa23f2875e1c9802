package org.lpgrade.assignment.yaml;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.lpgrade.assignment.Accept;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.yaml.Node.Scalar;
import org.lpgrade.common.Message;
import org.lpgrade.lp.solver.Artificials;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.PivotRule;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;

/** Reads the keys that may stand under {@code defaults} or on a problem. What is left out is inherited. */
final class SettingsReader {
    static final List<String> KEYS =
            List.of("points", "method", "pivot", "accept", "artificials", "decimals", "layout", "rubric");

    private static final List<String> PARTS = List.of("setup", "pivots", "arithmetic", "conclusion");
    private static final int MOST_DECIMALS = 12;

    private SettingsReader() {}

    static Settings read(Fields fields, Settings inherited) {
        Strategy strategy = inherited.strategy();
        return new Settings(
                fields.number("points", SettingsReader::isMark, Message.mistake("rule.points"))
                        .orElse(inherited.points()),
                new Strategy(
                        fields.choice("method", Method.class).orElse(strategy.method()),
                        fields.choice("pivot", PivotRule.class).orElse(strategy.rule()),
                        fields.choice("artificials", Artificials.class).orElse(strategy.artificials())),
                fields.choice("accept", Accept.class).orElse(inherited.accept()),
                decimals(fields, inherited.decimals()),
                fields.choice("layout", Layout.class).orElse(inherited.layout()),
                rubric(fields, inherited.rubric()));
    }

    private static boolean isMark(Rational points) {
        return points.signum() > 0 && points.round(2, RoundingMode.DOWN).equals(points);
    }

    private static OptionalInt decimals(Fields fields, OptionalInt inherited) {
        if (fields.node("decimals").orElse(null) instanceof Scalar typed
                && typed.text().equalsIgnoreCase("exact")) {
            return OptionalInt.empty();
        }
        return fields.whole(
                        "decimals", 0, MOST_DECIMALS, Message.mistake("rule.decimals", Map.of("most", MOST_DECIMALS)))
                .map(OptionalInt::of)
                .orElse(inherited);
    }

    private static Rubric rubric(Fields fields, Rubric inherited) {
        Rubric rubric = fields.map("rubric", PARTS)
                .map(parts -> new Rubric(
                        weight(parts, "setup", inherited.setup()),
                        weight(parts, "pivots", inherited.pivots()),
                        weight(parts, "arithmetic", inherited.arithmetic()),
                        weight(parts, "conclusion", inherited.conclusion())))
                .orElse(inherited);
        if (rubric.total().isZero()) {
            fields.mistake("rubric", "empty-rubric", Map.of());
            return inherited;
        }
        return rubric;
    }

    private static Rational weight(Fields parts, String part, Rational inherited) {
        return parts.number(part, weight -> weight.signum() >= 0, Message.mistake("rule.weight"))
                .orElse(inherited);
    }
}
