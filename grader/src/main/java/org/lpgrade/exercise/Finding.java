package org.lpgrade.exercise;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpgrade.math.MValue;
import org.lpgrade.sheet.Spot;

/**
 * One thing noticed in a student's work. It carries codes and numbers; the wording lives in templates/.
 *
 * @param tableau the tableau's number, from 0; for a move, the tableau that it starts from
 * @param expected the right value, as {@link MValue} prints it
 * @param found what the student wrote, which may be any text
 * @param facts further values for the wording, listed at each {@link Code}; they may give right values away
 */
public record Finding(
        Code code,
        Severity severity,
        @Nullable Cause cause,
        @Nullable Integer tableau,
        @Nullable Place place,
        @Nullable String expected,
        @Nullable String found,
        Map<String, String> facts) {

    public static Finding of(Code code, Severity severity) {
        return new Finding(code, severity, null, null, null, null, null, Map.of());
    }

    public static Finding review(Code code, Spot spot) {
        return of(code, Severity.REVIEW).at(Excerpts.place(spot));
    }

    public Finding at(Place where) {
        return new Finding(code, severity, cause, tableau, where, expected, found, facts);
    }

    public Finding inTableau(int number) {
        return new Finding(code, severity, cause, number, place, expected, found, facts);
    }

    public Finding causedBy(@Nullable Cause slip) {
        return new Finding(code, severity, slip, tableau, place, expected, found, facts);
    }

    public Finding comparing(@Nullable String right, @Nullable String written) {
        return new Finding(code, severity, cause, tableau, place, right, written, facts);
    }

    public Finding with(String fact, String value) {
        Map<String, String> more = new TreeMap<>(facts);
        more.put(fact, value);
        return new Finding(code, severity, cause, tableau, place, expected, found, Collections.unmodifiableMap(more));
    }
}
