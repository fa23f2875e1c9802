package org.lpgrade.exercise.writtendual.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpgrade.assignment.syntax.LinearParser;
import org.lpgrade.assignment.syntax.StatementParser;
import org.lpgrade.assignment.syntax.SyntaxException;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.TypedStatement.Objective;
import org.lpgrade.assignment.syntax.VariableNames;

/** Reads one typed line of a student's program, without the labels and braces around it. */
final class DualText {
    private static final Pattern BEFORE = Pattern.compile("(?iu)^(?:[{⎧⎨⎩⎪|] ?|\\(?\\d{1,2}[).] |\\d{1,2}\\)|"
            + "(?:s\\. ?t\\.?|st|subject to|such that|where|with|при условиях|при ограничениях|при|где)[: ]+)+");
    private static final Pattern AFTER = Pattern.compile("(?:(?<=[\\d\\p{L}]),? \\(\\p{L}?\\d{1,2}\\)|[ ,;}])+$");
    private static final Pattern LABEL = Pattern.compile("^[^<>=]*: ?");
    private static final Pattern BRACKETED_INDEX = Pattern.compile("(?<!\\p{L})(\\p{L})[(\\[](\\d{1,2})[)\\]]");
    /** With no ≥ on the keyboard, students type a bare {@code >} for it, and likewise for ≤. */
    private static final Pattern STRICT = Pattern.compile("(?<![-=<]|= )([<>])(?! ?[=>])");

    private static final Pattern UNPARTED_SIGNS = Pattern.compile("(= ?0) (?=\\p{L}_?\\d)");
    private static final Pattern NON_NEGATIVE =
            Pattern.compile("(?iu)(?: -| are| is)? (?:non-? ?negative|неотрицательн\\p{L}*)");
    private static final Pattern NON_POSITIVE =
            Pattern.compile("(?iu)(?: -| are| is)? (?:non-? ?positive|неположительн\\p{L}*)");
    private static final Pattern NAMED_FUNCTION = Pattern.compile("([FGWZLTfgwz])[*']? ?(?:\\([^()]*\\))? ?=([^<>=]+)");

    /** A line break, a semicolon, "subject to", or the comma after max or min. */
    private static final Pattern BREAK = Pattern.compile(
            "(?iu)\\R|;(?! ?[ijk] ?=)|(?<=\\S) (?=s\\. ?t\\.|subject to|при (?![ijk] ?=))|(?<=max|min),");

    private DualText() {}

    /** The lines of one cell. */
    static List<String> lines(String cell) {
        return BREAK.splitAsStream(cell)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Empty when the text is no such line. */
    static List<TypedStatement> read(String typed) {
        try {
            String text = tidy(LinearParser.plain(typed));
            List<TypedStatement> whole = attempt(text);
            return whole.isEmpty() && text.contains(":")
                    ? attempt(tidy(LABEL.matcher(text).replaceFirst("")))
                    : whole;
        } catch (SyntaxException tooLong) {
            return List.of();
        }
    }

    private static String tidy(String plain) {
        String text = AFTER.matcher(BEFORE.matcher(plain).replaceFirst("")).replaceFirst("");
        text = BRACKETED_INDEX.matcher(text).replaceAll("$1$2");
        text = NON_NEGATIVE.matcher(text).replaceAll(" >= 0");
        text = NON_POSITIVE.matcher(text).replaceAll(" <= 0");
        return UNPARTED_SIGNS.matcher(STRICT.matcher(text).replaceAll("$1=")).replaceAll("$1; ");
    }

    private static List<TypedStatement> attempt(String text) {
        try {
            if (StatementParser.senseOf(text) != null || isNamedFunction(text)) {
                Objective objective = StatementParser.objective(text);
                return objective.function().isConstant() ? List.of() : List.of(objective);
            }
            return StatementParser.conditions(text);
        } catch (SyntaxException notMathematics) {
            return List.of();
        }
    }

    /** {@code G = 6y1 + 4y2} is an objective that lacks its max or min, not an equation. */
    private static boolean isNamedFunction(String text) {
        Matcher named = NAMED_FUNCTION.matcher(text);
        return named.matches()
                && (Character.isUpperCase(named.group(1).charAt(0))
                        || LinearParser.expression(named.group(2)).terms().keySet().stream()
                                .anyMatch(name -> !VariableNames.stem(name).equals(name)));
    }
}
