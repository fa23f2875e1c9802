package org.lpgrade.samples;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** One way in which real sheets differ. Any mix of them is a layout. */
public enum Habit {
    RHS_LEFT,
    ESTIMATES_ON_TOP,
    C_MINUS_Z,
    Z_ROW,
    /** The multiple of M in a row of its own. */
    TWO_ROWS,
    M_AS_NUMBER,
    CONDENSED,
    HEADER_ONCE,
    NO_HEADER,
    NO_LABELS,
    LABELS_RIGHT,
    /** "x4 = 20" in place of a label and a right-hand side. */
    EQUATION_LABELS,
    COSTS_ABOVE_HEADER,
    COSTS_UNDER_HEADER,
    COST_COLUMN,
    Z_COLUMN,
    RATIOS,
    /** Δ0, Δ1, … between the body and the estimates. */
    DELTA_LABELS,
    TITLES,
    TOUCHING,
    SIDE_BY_SIDE,
    SHEET_EACH,
    CYRILLIC,
    SHUFFLED_ROWS,
    SHUFFLED_COLUMNS,
    EMPTY_ZEROS,
    CLUTTER,
    NO_ANSWER;

    public static final Set<Habit> GUIDE =
            Set.of(RHS_LEFT, COST_COLUMN, COSTS_ABOVE_HEADER, TWO_ROWS, TITLES, CYRILLIC);
    public static final Set<Habit> LECTURE = Set.of(RHS_LEFT, COST_COLUMN, COSTS_ABOVE_HEADER, TITLES);
    public static final Set<Habit> REDUCED_COSTS = Set.of(EQUATION_LABELS, ESTIMATES_ON_TOP, C_MINUS_Z);
    public static final Set<Habit> RUNNING =
            Set.of(RHS_LEFT, COST_COLUMN, COSTS_UNDER_HEADER, HEADER_ONCE, TOUCHING, RATIOS);
    public static final Set<Habit> OBJECTIVE_ON_TOP = Set.of(ESTIMATES_ON_TOP, Z_COLUMN, RATIOS, TITLES);

    public static Set<Habit> mix(Random random) {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        Stream.of(values())
                .filter(habit -> random.nextInt(habit.ordinal() < 3 ? 2 : 5) == 0)
                .forEach(habits::add);
        return habits;
    }
}
