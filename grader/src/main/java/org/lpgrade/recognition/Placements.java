package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;

/**
 * The places where the tableau after a given one could stand, judged by their looks alone: the same frame, perhaps
 * narrower or shorter, anywhere further on. Each comes as a block that still has the old basis.
 */
final class Placements {
    /** How many lines of notes may stand between two tableaux. */
    private static final int REACH = 80;

    private static final int MOST_ARTIFICIALS_COMBINED = 4;
    private static final Comparator<Block> LEFT_TO_RIGHT =
            Comparator.comparingInt(block -> block.frame().left());

    private final Truth truth;
    private final Territory territory;
    private final Block last;
    private final boolean condensed;
    private final List<Block> shapes = new ArrayList<>();
    private final Map<Line, List<Block>> byTopLine = new HashMap<>();
    private final Map<Integer, List<Block>> alignedByTop = new HashMap<>();

    /**
     * @param model the block whose frame and basis the next one continues
     * @param last the latest block found, which may be a poorer copy of the model
     */
    Placements(Truth truth, Territory territory, Block model, Tableau own, Block last) {
        this.truth = truth;
        this.territory = territory;
        this.last = last;
        this.condensed = !model.showsBasicColumns();
        List<Integer> needed =
                Lists.map(Lists.indices(model.height(), row -> !isRedundant(own, row)), model.basis()::get);
        for (Frame frame : frames(model)) {
            shapes.add(Block.unscaled(model.page(), 0, model.height(), frame, model.basis()));
            if (needed.size() < model.height() && !needed.isEmpty()) {
                List<Integer> basis = Stream.concat(needed.stream(), model.basis().stream())
                        .distinct()
                        .toList();
                shapes.add(Block.unscaled(model.page(), 0, needed.size(), frame, basis));
            }
        }
    }

    /** The same frame, and the frames left when artificial columns are struck out. */
    private List<Frame> frames(Block model) {
        Frame frame = model.frame();
        List<Integer> artificials = Lists.filter(frame.variables(), truth::isArtificial);
        boolean narrows = condensed && Lists.any(model.basis(), truth::isArtificial);
        if (artificials.isEmpty() && !narrows) {
            return List.of(frame);
        }
        List<List<Integer>> struck = new ArrayList<>();
        if (artificials.size() <= MOST_ARTIFICIALS_COMBINED) {
            Choices.of(Lists.map(artificials, a -> List.of(Optional.<Integer>empty(), Optional.of(a))))
                    .forEach(choice ->
                            struck.add(choice.stream().flatMap(Optional::stream).toList()));
        } else {
            struck.addAll(List.of(List.of(), artificials));
            artificials.forEach(artificial -> struck.add(List.of(artificial)));
        }
        if (narrows) {
            // The entering column goes, and the artificial that leaves gets none.
            frame.variables().subList(0, frame.rhsSlot()).forEach(variable -> struck.add(List.of(variable)));
        }
        return Lists.distinct(Lists.map(struck, variables -> {
            Frame narrower = frame;
            for (int variable : variables) {
                narrower = narrower.without(variable, true);
            }
            return narrower;
        }));
    }

    private static boolean isRedundant(Tableau tableau, int row) {
        return tableau.basic(row).isArtificial()
                && tableau.rhs().get(row).isZero()
                && IntStream.range(0, tableau.width())
                        .allMatch(j -> tableau.columns().get(j).isArtificial()
                                || tableau.at(row, j).isZero());
    }

    /** Lines of a page, from the first index and below the second, that are searched from left to right as one. */
    record Band(Page page, int from, int to) {}

    /** In the order of a reader's eye: beside the last block, on down the page, back up to the right, then other pages. */
    List<Band> bands() {
        Page page = last.page();
        // The next tableau may stand a little higher, when it has a row of estimates less.
        int beside = Math.max(0, last.top() - 3);
        List<Band> bands = new ArrayList<>(List.of(new Band(page, beside, last.top() + 1)));
        addLines(bands, page, last.top() + 1, last.top() + REACH);
        addLines(bands, page, Math.max(0, last.top() - REACH), beside);
        for (Page other : territory.pagesAfter(page)) {
            addLines(bands, other, 0, Math.min(REACH, territory.firstTakenLine(other)));
        }
        return bands;
    }

    private static void addLines(List<Band> bands, Page page, int from, int to) {
        for (int index = from; index < Math.min(to, page.size()); index++) {
            if (page.line(index).hasNumbers()) {
                bands.add(new Band(page, index, index + 1));
            }
        }
    }

    List<Block> in(Band band) {
        if (band.to() == band.from() + 1) {
            return at(band.page(), band.from());
        }
        List<Block> found = between(band.page(), band.from(), band.to());
        found.sort(LEFT_TO_RIGHT);
        return found;
    }

    /**
     * The first placement to pass the test, of those in the last block's columns that only estimates and costs separate
     * from it; none if work goes on beside it.
     */
    Optional<Block> rightBelow(Predicate<Block> test) {
        Page page = last.page();
        BitSet beside = page.line(last.top()).numberColumns();
        beside.clear(0, last.frame().right() + 1);
        int room = 2 * beside.cardinality() < last.frame().size() ? last.height() + 1 : -1;
        for (int top = last.top() + last.height();
                room >= 0 && top < Math.min(page.size(), last.top() + REACH);
                top++) {
            Optional<Block> found = Lists.first(aligned(top), test);
            if (found.isPresent()) {
                return found;
            }
            room -= page.line(top).hasNumbers() ? 1 : 0;
        }
        return Optional.empty();
    }

    /** The placements in the last block's columns and above it, nearest first. */
    Stream<Block> alignedAbove() {
        return IntStream.iterate(
                        last.top() - last.height(), top -> top >= Math.max(0, last.top() - REACH), top -> top - 1)
                .mapToObj(this::aligned)
                .flatMap(List::stream);
    }

    List<Block> alignedOverlapping(Block block) {
        List<Block> found = new ArrayList<>();
        for (int top = block.top(); top < block.top() + block.height(); top++) {
            found.addAll(aligned(top));
        }
        return found;
    }

    private List<Block> aligned(int top) {
        Page page = last.page();
        if (top >= page.size() || !page.line(top).hasNumbers()) {
            return List.of();
        }
        List<Block> found = alignedByTop.get(top);
        if (found == null) {
            found = new ArrayList<>();
            for (Block shape : shapes) {
                place(page, top, shape, last.frame().left() - shape.frame().left(), found);
            }
            alignedByTop.put(top, found);
        }
        return found;
    }

    /** The placements that share a cell with a block. */
    List<Block> overlapping(Block block) {
        int from = Math.max(0, block.top() - block.height() + 1);
        return Lists.filter(between(block.page(), from, block.top() + block.height()), block::overlaps);
    }

    private List<Block> between(Page page, int from, int to) {
        List<Block> found = new ArrayList<>();
        for (int top = from; top < to; top++) {
            found.addAll(at(page, top));
        }
        return found;
    }

    /** The placements whose first line this is, left to right. */
    List<Block> at(Page page, int top) {
        if (top >= page.size() || !page.line(top).hasNumbers()) {
            return List.of();
        }
        List<Block> found = byTopLine.get(page.line(top));
        if (found == null) {
            found = search(page, top);
            byTopLine.put(page.line(top), found);
        }
        return found;
    }

    private List<Block> search(Page page, int top) {
        boolean level = page.equals(last.page()) && top < last.top() + last.height();
        int leftmost = level ? last.frame().right() + 1 : territory.firstOpenColumn(page, top, last);
        BitSet rhsColumns = page.line(top).numberColumns();
        if (top + 1 < page.size()) {
            rhsColumns.or(page.line(top + 1).numberColumns());
        }
        if (rhsColumns.length() <= leftmost) {
            return List.of();
        }
        territory.claims().clear(rhsColumns, page, page.line(top).row());
        List<Block> found = new ArrayList<>();
        for (Block shape : shapes) {
            Frame frame = shape.frame();
            int offset = frame.column(frame.rhsSlot());
            for (int rhs = rhsColumns.nextSetBit(leftmost + offset - frame.left());
                    rhs >= 0;
                    rhs = rhsColumns.nextSetBit(rhs + 1)) {
                place(page, top, shape, rhs - offset, found);
            }
        }
        found.sort(LEFT_TO_RIGHT);
        return found;
    }

    private void place(Page page, int top, Block shape, int shift, List<Block> found) {
        if (top + shape.height() <= page.size() && looksRight(page, top, shape, shift)) {
            Block block = new Block(page, top, shape.frame().shifted(shift), shape.basis(), shape.scales());
            if (territory.admits(block, last)) {
                found.add(block);
            }
        }
    }

    /** Numbers with few words among them; and, unless it stands under the last tableau, no empty column and unit columns. */
    private boolean looksRight(Page page, int top, Block shape, int shift) {
        Frame frame = shape.frame();
        int height = shape.height();
        boolean aligned =
                page.equals(last.page()) && frame.left() + shift == last.frame().left();
        int wordsLeft = 1 + height * frame.size() / 12;
        BitSet unitRows = new BitSet();
        // From both ends inwards: a frame that is shifted too far fails at one of them.
        for (int step = 0; step < frame.size(); step++) {
            int slot = step % 2 == 0 ? step / 2 : frame.rhsSlot() - step / 2;
            int column = frame.column(slot) + shift;
            int nonZeroRow = -1;
            int nonZero = 0;
            int filled = 0;
            for (int row = 0; row < height; row++) {
                Entry entry = page.line(top + row).at(column);
                MValue value = entry.value();
                if ((entry.kind() == Entry.Kind.TEXT || value.hasM()) && --wordsLeft < 0) {
                    return false;
                }
                filled += entry.isBlank() ? 0 : 1;
                nonZeroRow = value.isZero() ? nonZeroRow : row;
                nonZero += value.isZero() ? 0 : 1;
            }
            if (filled == 0 && !aligned && !truth.mayBeEmpty(frame.variable(slot))) {
                return false;
            }
            if (nonZero == 1 && slot != frame.rhsSlot()) {
                unitRows.set(nonZeroRow);
            }
        }
        return aligned || condensed || unitRows.cardinality() >= Math.max(1, height - 1 - hiddenRows(shape));
    }

    private static int hiddenRows(Block shape) {
        return Lists.count(
                shape.basis().subList(0, shape.height()),
                variable -> !shape.frame().shows(variable));
    }
}
