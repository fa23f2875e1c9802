package org.lpgrade.recognition;

import java.util.List;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.recognition.EstimateRow.Kind;
import org.lpgrade.recognition.EstimateViews.View;

/**
 * A line near a block, with every way to read it as the block's estimates.
 *
 * @param offset counts sheet rows from the body, negative above it
 * @param likeCosts whether it could just as well be a row of the costs themselves
 */
record NearLine(int offset, List<View> views, boolean likeCosts) {
    static NearLine of(int offset, List<View> views) {
        return new NearLine(
                offset,
                views,
                Lists.any(
                        views,
                        view -> view.row().kind() == Kind.UNPRICED && view.misses() == 0 && view.evidence() > 0));
    }

    /** @param side 1 for below the block, -1 for above */
    boolean isOn(int side) {
        return offset * side > 0;
    }

    /** The best view, with no regard to habits; empty unless its own numbers speak for it. */
    Optional<View> plainBest() {
        return Lists.max(Lists.filter(views, view -> view.row().kind() != Kind.UNPRICED), View.BY_RANK)
                .filter(view -> view.evidence() > 0
                        && view.evidence() >= view.misses() * (view.row().kind() == Kind.Z ? 3 : 1));
    }
}
