package org.lpgrade.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Convention;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.input.Trouble;
import org.lpgrade.render.Wording;

/**
 * Findings in words, as plain text.
 *
 * <p>Any part of a finding may be absent, or withheld from a self-check. So a sentence of the topic {@code finding} is
 * a list of alternatives, separated by {@code |}: the first whose values are all known is used, and without one the
 * sentence is left out.
 */
public final class Messages {
    private static final int LONGEST_QUOTE = 120;

    private final Wording wording;

    public Messages(Wording wording) {
        this.wording = wording;
    }

    /** Where, what and why, in a few whole sentences. */
    public String finding(Finding finding) {
        Place place = finding.place();
        Optional<String> where =
                where(finding, place == null ? "" : place.range().toString());
        return where.map(text -> text + ". ").orElse("") + explanation(finding);
    }

    /**
     * Such as "Tableau 2, sheet “Work”, cell D7".
     *
     * @param cells the finding's range, or a list of ranges on its sheet
     */
    public Optional<String> where(Finding finding, String cells) {
        List<String> parts = new ArrayList<>();
        if (finding.tableau() != null) {
            parts.add(wording.text("finding.where.tableau", Map.of("number", finding.tableau())));
        }
        Place place = finding.place();
        if (place != null) {
            parts.add(PlaceText.of(place, cells, wording));
        }
        return Optional.of(String.join(", ", parts))
                .filter(text -> !text.isEmpty())
                .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1));
    }

    /** What is wrong, the likely slip, the rule and the right computation, without the place. */
    public String explanation(Finding finding) {
        return String.join(" ", sentences(finding));
    }

    public List<String> sentences(Finding finding) {
        Map<String, String> values = values(finding);
        List<String> sentences = new ArrayList<>();
        for (String key : keys(finding)) {
            if (wording.has(key)) {
                wording.firstThatFits(key, values).ifPresent(sentences::add);
            }
        }
        return sentences;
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

    /** A student's text, cut short where it would swamp a report. */
    public static String quoted(String text) {
        return text.length() <= LONGEST_QUOTE || text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    private List<String> keys(Finding finding) {
        String code = "finding." + Codes.of(finding.code());
        String about = code + ".what." + finding.facts().get("what");
        String part = finding.facts().get("part");
        return List.of(
                wording.has(about) ? about : code + ".what",
                finding.cause() == null ? code + ".rule" : "cause." + Codes.of(finding.cause()) + ".text",
                code + (part == null ? ".working" : ".rule." + part),
                code + ".legal",
                "finding.other-work.solves",
                "finding.other-work.differs",
                "finding.other-work.earns");
    }

    private String differences(String list) {
        return Stream.of(list.split(";", -1))
                .map(each -> each.split(" ", -1))
                .map(parts -> wording.text(
                        "finding.other-work.difference", Map.of("name", parts[0], "solved", parts[1], "set", parts[2])))
                .collect(Collectors.joining("; "));
    }

    private Map<String, String> values(Finding finding) {
        Map<String, String> values = new HashMap<>(finding.facts());
        values.put("expected", finding.expected());
        values.put("found", finding.found() == null ? null : quoted(finding.found()));
        values.values().removeIf(value -> value == null || value.isBlank());
        values.computeIfPresent("differences", (name, list) -> differences(list));
        List<String> coded = "status".equals(values.get("what"))
                ? List.of("expected", "found")
                : List.of("rule", "required", "used");
        for (String name : coded) {
            if (values.containsKey(name) && wording.has("finding.term." + values.get(name))) {
                values.put(name, wording.text("finding.term." + values.get(name)));
            }
        }
        return values;
    }
}
