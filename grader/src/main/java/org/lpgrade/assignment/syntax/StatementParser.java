package org.lpgrade.assignment.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.syntax.TypedStatement.Comparison;
import org.lpgrade.assignment.syntax.TypedStatement.Free;
import org.lpgrade.assignment.syntax.TypedStatement.Objective;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;

/** Reads the lines of a problem as an instructor or a student types them. Throws {@link SyntaxException}. */
public final class StatementParser {
    /** The word alone, or on a function's name as in {@code Fmax}. */
    private static final Pattern SENSE = Pattern.compile("(?iu)(?<!\\p{L}{2})(?<![\\p{L}&&[^fglwz]])"
            + "(max|min|макс|мах|мин)(?:imi[sz]e|imum|имум|имизировать)?(?!\\p{L})\\.?");

    private static final Pattern FUNCTION_NAME = Pattern.compile("^(?:\\p{L}+\\d?[*']? ?(?:\\([^()]*\\))? ?)?= ?");
    private static final Pattern RELATION = Pattern.compile("< ?=|= ?<|> ?=|= ?>|==?|[<>]");
    /** A comma that is not a decimal one, a semicolon, or "and". */
    private static final Pattern SEPARATOR = Pattern.compile("(?<!\\d),|,(?!\\d)|;| (?:and|и) ");

    private static final String NAME = "\\p{L}+(?:_\\p{L}+|_?\\d+)?";
    private static final Pattern VARIABLE = Pattern.compile(NAME);
    private static final Pattern BOUND = Pattern.compile(NAME + " ?[<>=][<>= ]*-?[\\d.,/]+");
    private static final Pattern FREE = Pattern.compile("(?iu)(" + NAME + ")(?: ?[-:] ?| is | are | |(?=[∈<]))"
            + "(?:free|unrestricted|unconstrained|urs|u\\.r\\.s|any|arbitrary|of any sign|∈ ?R|in R|<> ?0|"
            + "свободн|люб|произвольн|не ?огранич|без огранич|не имее?ю?т огранич)[\\p{L} .]*");

    /** {@code y_i >= 0, i = 1..3}. */
    private static final Pattern INDEXED = Pattern.compile(
            "(?<!\\p{L})(\\p{L})_?([ijk])( ?[<>]= ?0)[,; ]*(?:for |при |для )?\\(?\\2 ?= ?(\\d[\\d,. -]{0,80})(?<=\\d)\\)?");
    /** {@code x1,2,3 >= 0} and {@code x1..3 >= 0}. */
    private static final Pattern SHARED_STEM = Pattern.compile(
            "(?<![\\p{L}\\d])(\\p{L})_?(\\d{1,3}(?:(?:,|,? ?\\.{2,3} ?,? ?)\\d{1,3}){1,40})(?= ?[<>]=)");
    /** {@code x1, ..., x4}. */
    private static final Pattern RANGE =
            Pattern.compile("(?<!\\p{L})(\\p{L})_?(\\d{1,3}) ?,? ?\\.{2,3} ?,? ?\\1_?(\\d{1,3})");

    private static final Pattern INDEX_RANGE = Pattern.compile("(\\d{1,3}) ?,? ?(?:\\.{2,3}|-) ?,? ?(\\d{1,3})");

    private StatementParser() {}

    /** An objective, perhaps with a name and a sense: {@code F = 2x1 + 7x2 -> max}, {@code min 3y1 + y2}. */
    public static Objective objective(String typed) {
        String text = LinearParser.plain(typed).replaceFirst("[,;.]$", "");
        Matcher word = SENSE.matcher(text);
        if (word.find()) {
            String before = text.substring(0, word.start()).replaceFirst("[-=>,:(_ ]+$", "");
            String after = text.substring(word.end()).replaceFirst("^[): ]+", "");
            if (!after.isEmpty() && before.matches(".*[-+].*")) {
                throw new SyntaxException("after-sense", Map.of("text", after, "sense", word.group()));
            }
            text = after.isEmpty() ? before : after;
        }
        return new Objective(
                senseOf(typed),
                LinearParser.expression(FUNCTION_NAME.matcher(text).replaceFirst("")));
    }

    /** The sense that the text names, if it names one. */
    public static @Nullable Sense senseOf(String text) {
        Matcher word = SENSE.matcher(text);
        if (!word.find()) {
            return null;
        }
        return List.of("min", "мин").contains(word.group(1).toLowerCase(Locale.ROOT)) ? Sense.MINIMIZE : Sense.MAXIMIZE;
    }

    /** The constraints and sign conditions of one line: {@code x1 + x2 <= 8}, {@code x1, x2 >= 0; x3 free}. */
    public static List<TypedStatement> conditions(String typed) {
        List<TypedStatement> statements = new ArrayList<>();
        List<String> listed = new ArrayList<>();
        for (String piece : SEPARATOR.split(spellOut(LinearParser.plain(typed).replaceFirst("\\.$", "")), -1)) {
            String part = piece.strip();
            if (VARIABLE.matcher(part).matches()) {
                listed.add(part);
            } else if (!part.isEmpty()) {
                // What is said of the last variable of a list is said of them all.
                if (!listed.isEmpty()
                        && !BOUND.matcher(part).matches()
                        && !FREE.matcher(part).matches()) {
                    throw new SyntaxException("list-without-bound");
                }
                listed.forEach(name ->
                        statements.addAll(condition(VARIABLE.matcher(part).replaceFirst(name))));
                listed.clear();
                statements.addAll(condition(part));
            }
        }
        if (!listed.isEmpty() || statements.isEmpty()) {
            throw noRelation();
        }
        return statements;
    }

    private static List<TypedStatement> condition(String text) {
        Matcher free = FREE.matcher(text);
        if (free.matches()) {
            return List.of(new Free(LinearParser.expression(free.group(1))
                    .terms()
                    .keySet()
                    .iterator()
                    .next()));
        }
        List<Relation> relations = RELATION.matcher(text)
                .results()
                .map(found -> relation(found.group()))
                .toList();
        List<Linear> sides =
                RELATION.splitAsStream(text + " ").map(LinearParser::expression).toList();
        if (relations.isEmpty()) {
            throw noRelation();
        }
        boolean between = relations.size() == 2
                && sides.get(0).isConstant()
                && sides.get(2).isConstant()
                && relations.get(0) == relations.get(1)
                && relations.get(0) != Relation.EQUAL;
        if (relations.size() > 1 && !between) {
            throw new SyntaxException("run-together");
        }
        return IntStream.range(0, relations.size())
                .<TypedStatement>mapToObj(k -> comparison(sides.get(k), relations.get(k), sides.get(k + 1)))
                .toList();
    }

    private static Comparison comparison(Linear left, Relation relation, Linear right) {
        if (left.isConstant()) {
            if (right.isConstant()) {
                throw new SyntaxException("constant-constraint");
            }
            return comparison(right, relation.reversed(), left);
        }
        Linear difference = left.plus(right.times(Rational.MINUS_ONE));
        return new Comparison(
                new Linear(difference.terms(), Rational.ZERO),
                relation,
                difference.constant().negate());
    }

    private static Relation relation(String symbol) {
        if (!symbol.contains("=")) {
            throw new SyntaxException("strict", Map.of("symbol", symbol));
        }
        return symbol.contains("<") ? Relation.AT_MOST : symbol.contains(">") ? Relation.AT_LEAST : Relation.EQUAL;
    }

    private static SyntaxException noRelation() {
        return new SyntaxException("no-relation");
    }

    /** Writes the short forms of a list of variables in full. */
    private static String spellOut(String text) {
        String indexed = INDEXED.matcher(text).replaceAll(found -> list(found.group(1), found.group(4)) + "$3");
        String shared = SHARED_STEM.matcher(indexed).replaceAll(found -> list(found.group(1), found.group(2)));
        return RANGE.matcher(shared).replaceAll(found -> list(found.group(1), found.group(2) + ".." + found.group(3)));
    }

    private static String list(String stem, String indices) {
        return Pattern.compile("[, ]+")
                .splitAsStream(INDEX_RANGE.matcher(indices).replaceAll(StatementParser::everyIndex))
                .map(index -> stem + index)
                .collect(Collectors.joining(", "));
    }

    private static String everyIndex(MatchResult range) {
        return IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                .limit(AssignmentLimits.VARIABLES + 1)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
    }
}
