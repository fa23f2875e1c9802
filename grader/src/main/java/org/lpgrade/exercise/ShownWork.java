package org.lpgrade.exercise;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.Rational;

/**
 * A student's work as a report shows it. Findings point into it by address.
 *
 * @param excerpts the tableaux that counted, in order, then the stated answer; or the written dual
 * @param conventions what the reader inferred about the layout
 * @param path the point of each tableau by the student's own numbers, in the problem's variables
 * @param exact for a reviewer: by tableau number, the true tableau for the student's basis, where there is one. It has
 *     an artificial column for every row
 * @param otherReading for a reviewer: the marks under a reading that is nearly as good and gives another score
 */
public record ShownWork(
        List<Excerpt> excerpts,
        List<Convention> conventions,
        List<List<Rational>> path,
        Map<Integer, Tableau> exact,
        @Nullable ProblemResult otherReading) {
    public static final ShownWork NONE = new ShownWork(List.of(), List.of(), List.of());

    /** With only what the student wrote. */
    public ShownWork(List<Excerpt> excerpts, List<Convention> conventions, List<List<Rational>> path) {
        this(excerpts, conventions, path, Map.of(), null);
    }
}
