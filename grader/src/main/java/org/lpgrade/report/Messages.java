package org.lpgrade.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.marking.Cause;
import org.lpgrade.marking.Code;
import org.lpgrade.marking.FileResult;
import org.lpgrade.marking.Finding;
import org.lpgrade.marking.Place;
import org.lpgrade.marking.StudentResult;
import org.lpgrade.model.Codes;
import org.lpgrade.recognition.Convention;
import org.lpgrade.workbook.Trouble;

/**
 * Findings in words, as plain text.
 *
 * <p>Any part of a finding may be absent, or withheld from a self-check. So a sentence of the topic {@code finding} is
 * a list of alternatives, separated by {@code |}: the first whose values are all known is used, and without one the
 * sentence is left out.
 */
public final class Messages {
    private static final Pattern ALTERNATIVES = Pattern.compile("\\s*\\|\\s*");
    private static final int LONGEST_QUOTE = 80;

    private final Wording wording;

    public Messages(Wording wording) {
        this.wording = wording;
    }

    /** Where, what and why, in a few whole sentences. */
    public String finding(Finding finding) {
        return where(finding).map(place -> place + ". ").orElse("") + explanation(finding);
    }

    /** Such as "Tableau 2, sheet “Work”, cell D7". People count tableaux from 1. */
    public Optional<String> where(Finding finding) {
        List<String> parts = new ArrayList<>();
        if (finding.tableau() != null) {
            parts.add(wording.text("finding.where.tableau", Map.of("number", finding.tableau() + 1)));
        }
        Place place = finding.place();
        if (place != null) {
            boolean single = place.range().first().equals(place.range().last());
            parts.add(wording.text("finding.where.sheet", Map.of("sheet", place.sheet())));
            parts.add(wording.text("finding.where." + (single ? "cell" : "range"), Map.of("range", place.range())));
        }
        return Optional.of(String.join(", ", parts))
                .filter(text -> !text.isEmpty())
                .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1));
    }

    /** What is wrong, the likely slip, the rule and the right computation, without the place. */
    public String explanation(Finding finding) {
        return String.join(" ", sentences(finding, UnaryOperator.identity(), (name, value) -> value));
    }

    /**
     * The sentences of the explanation, for output in markup.
     *
     * @param prose sets the words between the values
     * @param value sets a value, given its name and its text
     */
    public List<String> sentences(Finding finding, UnaryOperator<String> prose, BinaryOperator<String> value) {
        Map<String, String> values = values(finding);
        return keys(finding)
                .filter(wording::has)
                .flatMap(key -> ALTERNATIVES
                        .splitAsStream(wording.text(key))
                        .filter(sentence -> Wording.PLACEHOLDER
                                .matcher(sentence)
                                .results()
                                .allMatch(name -> values.containsKey(name.group(1))))
                        .findFirst()
                        .stream())
                .map(sentence -> fill(sentence, prose, name -> value.apply(name, values.getOrDefault(name, ""))))
                .toList();
    }

    /** The cause's title where there is one, as it says more than the code's. */
    public String title(Finding finding) {
        return finding.cause() == null ? title(finding.code()) : title(finding.cause());
    }

    public String title(Code code) {
        return wording.text("finding." + Codes.of(code) + ".title");
    }

    public String title(Cause cause) {
        return wording.text("cause." + Codes.of(cause) + ".title");
    }

    public String convention(Convention convention) {
        return wording.text("convention." + Codes.of(convention));
    }

    /** Names the cause and the cure. */
    public String trouble(Trouble trouble) {
        return wording.text("unreadable." + trouble.code(), trouble.facts());
    }

    /** Why nothing of this student's could be read; empty when something was. */
    public Optional<String> student(StudentResult student) {
        if (student.status() != StudentResult.Status.UNREADABLE) {
            return Optional.empty();
        }
        boolean several = student.files().size() > 1;
        return Optional.of(student.files().stream()
                .flatMap(file -> trouble(file).map(why -> several ? file.name() + ": " + why : why).stream())
                .collect(Collectors.joining(" ")));
    }

    public Optional<String> trouble(FileResult file) {
        return Optional.ofNullable(file.trouble()).map(this::trouble);
    }

    private Stream<String> keys(Finding finding) {
        String code = "finding." + Codes.of(finding.code());
        String about = code + ".what." + finding.facts().get("what");
        String rule = finding.cause() != null
                ? "cause." + Codes.of(finding.cause()) + ".text"
                : code + ".rule"
                        + (finding.facts().containsKey("part")
                                ? "." + finding.facts().get("part")
                                : "");
        return Stream.of(wording.has(about) ? about : code + ".what", rule, code + ".working", code + ".legal");
    }

    private Map<String, String> values(Finding finding) {
        Map<String, String> values = new HashMap<>(finding.facts());
        values.put("expected", finding.expected());
        values.put("found", shortened(finding.found()));
        values.values().removeIf(value -> value == null || value.isBlank());
        List<String> coded = "status".equals(values.get("what"))
                ? List.of("expected", "found")
                : List.of("rule", "required", "used");
        coded.forEach(name -> values.computeIfPresent(
                name,
                (key, code) -> wording.has("finding.term." + code) ? wording.text("finding.term." + code) : code));
        return values;
    }

    private static @Nullable String shortened(@Nullable String text) {
        return text == null || text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    private static String fill(String sentence, UnaryOperator<String> prose, UnaryOperator<String> valueOf) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (MatchResult name : Wording.PLACEHOLDER.matcher(sentence).results().toList()) {
            text.append(prose.apply(sentence.substring(done, name.start()))).append(valueOf.apply(name.group(1)));
            done = name.end();
        }
        return text.append(prose.apply(sentence.substring(done))).toString();
    }
}
