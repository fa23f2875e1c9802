package org.lpgrade.exercise;

import org.lpgrade.input.Limits;

/**
 * The work that may be spent on reading one problem. It counts cells and not seconds, so that a mark never depends on
 * the machine. Once it is spent the search keeps what it has found, and the problem goes to review unless that work is
 * fully correct.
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

    /**
     * The search for first tableaux may use only half of the limit, so that a large sheet of unrelated numbers leaves
     * enough to follow those that were found.
     */
    public boolean allowsFirstTableau() {
        return allows(limit / 2);
    }

    /** Records that the search was cut short by some other limit. */
    public void giveUp() {
        refused = true;
    }

    /** Sends the result to review if the search was cut short and the result is not already correct. */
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
