package org.lpgrade.exercise;

import org.lpgrade.input.Limits;

/**
 * The work that may be spent on reading one problem. It counts cells and not seconds, so that a mark never depends on
 * the machine. Once it is spent the search keeps what it has, and the problem goes to review unless that is all right.
 */
public final class Effort {
    private final int limit;
    private long spent;
    private boolean refused;

    public Effort() {
        this(Limits.SEARCH);
    }

    public Effort(int limit) {
        this.limit = limit;
    }

    public void spend(int cells) {
        spent += cells;
    }

    public long spent() {
        return spent;
    }

    public boolean allowsMore() {
        return allows(limit);
    }

    /** A large sheet of other numbers must leave something for following the first tableaux that were found. */
    public boolean allowsFirstTableau() {
        return allows(limit / 2);
    }

    /** For a search that passes some other limit. */
    public void giveUp() {
        refused = true;
    }

    /** The result, sent to review if what was left untried could have earned more. */
    public ProblemResult qualify(ProblemResult result) {
        return refused && result.status() != ProblemResult.Status.CORRECT
                ? result.doubted(Finding.of(Code.SEARCH_LIMIT, Severity.REVIEW))
                : result;
    }

    private boolean allows(int most) {
        refused |= spent > most;
        return spent <= most;
    }
}
