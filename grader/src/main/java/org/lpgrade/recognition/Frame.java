package org.lpgrade.recognition;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;

/**
 * Which column of the sheet shows which variable. Each pair is a slot; the last slot is the right-hand side.
 *
 * @param variables indices into the standard form's variables, and {@link #RHS}
 * @param sign -1 when the body, but not the right-hand side, is written negated
 */
public record Frame(List<Integer> variables, List<Integer> columns, int sign) {
    public static final int RHS = -1;

    static Frame of(Map<Integer, Integer> variableByColumn, int rhsColumn, int sign) {
        SortedMap<Integer, Integer> sorted = new TreeMap<>(variableByColumn);
        return new Frame(
                Stream.concat(sorted.values().stream(), Stream.of(RHS)).toList(),
                Stream.concat(sorted.keySet().stream(), Stream.of(rhsColumn)).toList(),
                sign);
    }

    /** A tableau's number for a variable or for {@link #RHS}. */
    public static Rational cell(Tableau tableau, int row, int variable) {
        return variable == RHS ? tableau.rhs().get(row) : tableau.at(row, variable);
    }

    /** A tableau's estimate of a variable, or its value for {@link #RHS}. */
    public static MValue estimate(Tableau tableau, int variable) {
        return variable == RHS ? tableau.value() : tableau.estimates().get(variable);
    }

    public int size() {
        return variables.size();
    }

    public int rhsSlot() {
        return size() - 1;
    }

    public int variable(int slot) {
        return variables.get(slot);
    }

    public int column(int slot) {
        return columns.get(slot);
    }

    public boolean shows(int variable) {
        return variables.contains(variable);
    }

    int left() {
        return Math.min(column(0), column(rhsSlot()));
    }

    int right() {
        return Math.max(column(Math.max(0, rhsSlot() - 1)), column(rhsSlot()));
    }

    Frame shifted(int by) {
        return by == 0
                ? this
                : new Frame(
                        variables, columns.stream().map(column -> column + by).toList(), sign);
    }

    /** Puts the second variable in the first one's slot, and the first in the second's, if it has one. */
    Frame swapping(int first, int second) {
        return new Frame(
                variables.stream()
                        .map(v -> v == first ? second : v == second ? first : v)
                        .toList(),
                columns,
                sign);
    }

    /** Strikes a variable out. When the gap closes, every column to its right moves one to the left. */
    Frame without(int variable, boolean closeGap) {
        int gap = column(variables.indexOf(variable));
        return new Frame(
                variables.stream().filter(v -> v != variable).toList(),
                columns.stream()
                        .filter(c -> c != gap)
                        .map(c -> closeGap && c > gap ? c - 1 : c)
                        .toList(),
                sign);
    }
}
