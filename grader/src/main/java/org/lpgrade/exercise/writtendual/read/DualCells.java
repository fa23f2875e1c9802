package org.lpgrade.exercise.writtendual.read;

import java.util.Optional;
import java.util.regex.Pattern;
import org.lpgrade.assignment.syntax.LinearParser;
import org.lpgrade.assignment.syntax.StatementParser;
import org.lpgrade.sheet.number.Entry;

/** What part of a written program a single cell may be. */
final class DualCells {
    private static final Pattern RELATION = Pattern.compile("'?(?:[<>] ?=?|= ?[<>]|==?)");
    private static final Pattern BOUND = Pattern.compile(RELATION + "(?: ?-?[\\d.,/]+)?");
    private static final Pattern VARIABLE = Pattern.compile("\\p{L}(?:_?\\d{1,2})?");
    private static final int LONGEST_SENSE = 20;
    private static final int LONGEST_BOUND = 16;

    private DualCells() {}

    /** The cell in keyboard characters; a number as a fraction. */
    static String text(Entry entry) {
        return isNumber(entry) ? entry.value().toString() : LinearParser.plain(entry.text());
    }

    /** A date does not count: it does not tell which fraction was typed. */
    static boolean isNumber(Entry entry) {
        return entry.kind() == Entry.Kind.NUMBER
                && entry.isPlainNumber()
                && !entry.text().contains("=");
    }

    static boolean isRelation(Entry entry) {
        return entry.kind() == Entry.Kind.TEXT
                && entry.text().length() <= 3
                && RELATION.matcher(text(entry)).matches();
    }

    /** A relation, alone or with a number after it. */
    static boolean startsWithRelation(Entry entry) {
        return entry.text().length() <= LONGEST_BOUND
                && !isNumber(entry)
                && BOUND.matcher(text(entry)).matches();
    }

    /** A cell that says max or min and little else. */
    static boolean isSense(Entry entry) {
        return entry.kind() == Entry.Kind.TEXT
                && entry.text().length() <= LONGEST_SENSE
                && StatementParser.senseOf(entry.text()) != null
                && DualText.read(entry.text()).isEmpty();
    }

    /** The variable's name, if the cell holds nothing else. */
    static Optional<String> variable(Entry entry) {
        return entry.kind() == Entry.Kind.TEXT && VARIABLE.matcher(text(entry)).matches()
                ? LinearParser.expression(entry.text()).terms().keySet().stream()
                        .findFirst()
                : Optional.empty();
    }
}
