package org.lpgrade.lp;

/**
 * A column of the standard form.
 *
 * @param source the index of the problem's variable, or for a slack or artificial one, of its constraint
 */
public record Variable(String name, Kind kind, int source) {
    /** A free x is split as x⁺ − x⁻, a {@code DECISION} and a {@code NEGATIVE_PART}. A non-positive x is just −x⁻. */
    public enum Kind {
        DECISION,
        NEGATIVE_PART,
        SLACK,
        ARTIFICIAL
    }

    public boolean isArtificial() {
        return kind == Kind.ARTIFICIAL;
    }

    public boolean isStructural() {
        return kind == Kind.DECISION || kind == Kind.NEGATIVE_PART;
    }
}
