package org.lpgrade.exercise.simplex.roles;

/**
 * What speaks for and against one reading of a table, in {@link Weights}.
 *
 * @param evidence from the numbers that had to be worked out, or copied from the problem
 * @param support from zeros, unit columns and headings, which any tableau might have
 * @param faults for the cells that disagree
 * @param oddities for whatever else is unusual
 */
public record Tally(int evidence, int support, int faults, int oddities) {
    static final Tally NONE = new Tally(0, 0, 0, 0);

    /** Support where positive, an oddity where negative. */
    static Tally of(int points) {
        return new Tally(0, Math.max(0, points), 0, Math.max(0, -points));
    }

    public int gain() {
        return evidence + support - faults - oddities;
    }

    Tally plus(Tally other) {
        return new Tally(
                evidence + other.evidence, support + other.support, faults + other.faults, oddities + other.oddities);
    }

    Tally costing(int oddity) {
        return new Tally(evidence, support, faults, oddities + oddity);
    }

    Tally earningAtMost(int most) {
        return evidence + support <= most ? this : new Tally(most, 0, faults, oddities);
    }

    /** Keeps the penalties and drops all that speaks for the reading. */
    Tally unproven() {
        return new Tally(0, 0, faults, oddities);
    }
}
