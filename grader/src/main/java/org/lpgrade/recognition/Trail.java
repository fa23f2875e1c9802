package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lpgrade.workbook.Deadline;
import org.lpgrade.workbook.Limits;

/** Follows the tableaux from an opening, pivot by pivot. Where the student goes back, a new path branches off. */
final class Trail {
    private static final int LOOK_AHEAD = 4;

    private Trail() {}

    /** Each path is a run of blocks from a first tableau, copies included. The blocks' cells are claimed. */
    static List<List<Fit>> follow(Opening opening, Territory territory, Deadline deadline) {
        Fit model = opening.fit();
        List<List<Fit>> paths = new ArrayList<>();
        List<Fit> path = new ArrayList<>();
        int count = 0;
        for (Optional<Fit> next = Optional.of(model); next.isPresent(); ) {
            if (++count > Limits.TABLEAUX) {
                throw Limits.exceeded("too-many-tableaux", Limits.TABLEAUX);
            }
            Fit fit = next.get();
            Block block = fit.block();
            if (!path.isEmpty() && model.equals(path.get(path.size() - 1))) {
                Twins.settleEarlier(path, block, opening);
                model = path.get(path.size() - 1);
            }
            int restart = restartPoint(path, model, fit);
            if (restart >= 0) {
                paths.add(List.copyOf(path));
                path.subList(restart, path.size()).clear();
            }
            path.add(fit);
            boolean poorerCopy = block.hasBasisOf(model.block()) && !fit.isPlain() && fit.faults() > model.faults();
            model = poorerCopy ? model : fit;
            territory.claims().add(block.page(), block.range());
            next = new NextBlock(opening, territory, model, block, deadline).find();
        }
        paths.add(List.copyOf(path));
        return paths;
    }

    /** How well the opening and the next few tableaux bear one reading out, estimates included. Claims nothing. */
    static int support(Opening opening, List<Page> pages, Deadline deadline) {
        Territory territory = new Territory(pages, new Claims(), List.of(), List.of());
        int support = -opening.miscaptionedCells();
        Optional<Fit> next = Optional.of(opening.fit());
        for (int count = 1; next.isPresent(); count++) {
            Fit fit = next.get();
            Block block = fit.block();
            support += fit.rank() - block.scaledRows() + fit.likeness(opening.side());
            territory.claims().add(block.page(), block.range());
            next = count == LOOK_AHEAD
                    ? Optional.empty()
                    : new NextBlock(opening, territory, fit, block, deadline).find();
        }
        return support;
    }

    /** Where the path starts again if this block goes back to an earlier basis; -1 if it goes on. */
    private static int restartPoint(List<Fit> path, Fit model, Fit next) {
        Block block = next.block();
        if (block.hasBasisOf(model.block())) {
            return -1;
        }
        boolean oneStep = block.enteredSince(model.block()).size() == 1;
        if (oneStep
                && next.expected().get(0).value().equals(model.expected().get(0).value())) {
            // The objective has not moved: this is a degenerate cycle, or a walk among equal optima.
            return -1;
        }
        if (block.hasBasisOf(path.get(0).block())) {
            return 0;
        }
        int seen = path.size() - 1;
        while (seen >= 0 && !block.hasBasisOf(path.get(seen).block())) {
            seen--;
        }
        // One step back is a move to be judged, unless the work was finished and this is only a copy.
        return seen < 0 || (oneStep && !model.isConclusive()) ? -1 : seen;
    }
}
