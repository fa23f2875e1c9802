package org.lpgrade.exercise;

import java.util.List;
import org.lpgrade.math.Rational;

/**
 * A student's work as a report shows it. It holds only what they wrote: findings point into it by address.
 *
 * @param excerpts the tableaux that counted, in order, then the stated answer; or the written dual
 * @param conventions what the reader inferred about the layout
 * @param path the point of each tableau by the student's own numbers, in the problem's variables
 */
public record ShownWork(List<Excerpt> excerpts, List<Convention> conventions, List<List<Rational>> path) {
    public static final ShownWork NONE = new ShownWork(List.of(), List.of(), List.of());
}
