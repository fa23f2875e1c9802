package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.Tableau;

/**
 * The places where the tableau after a given one could stand, judged by their looks alone: the same frame, perhaps
 * narrower or shorter, anywhere further on. Each comes as a block that still has the old basis.
 */
final class Placements {
    /** How many lines of notes may stand between two tableaux. */
    private static final int REACH = 80;

    private static final int MOST_ARTIFICIALS_COMBINED = 4;

    private final Truth truth;
    private final Territory territory;
    private final Block last;
    private final boolean condensed;
    private final List<Block> shapes = new ArrayList<>();
    private final Map<Line, List<Block>> byTopLine = new HashMap<>();

    /**
     * @param model the block whose frame and basis the next one continues
     * @param last the latest block found, which may be a poorer copy of the model
     */
    Placements(Truth truth, Territory territory, Block model, Tableau own, Block last) {
        this.truth = truth;
        this.territory = territory;
        this.last = last;
        this.condensed = !model.showsBasicColumns();
        List<Integer> needed = IntStream.range(0, model.height())
                .filter(row -> !isRedundant(own, row))
                .mapToObj(model.basis()::get)
                .toList();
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
        List<Integer> artificials =
                frame.variables().stream().filter(truth::isArtificial).toList();
        List<List<Integer>> struck = new ArrayList<>();
        if (artificials.size() <= MOST_ARTIFICIALS_COMBINED) {
            Choices.of(artificials.stream()
                            .map(a -> List.of(Optional.<Integer>empty(), Optional.of(a)))
                            .toList())
                    .forEach(choice ->
                            struck.add(choice.stream().flatMap(Optional::stream).toList()));
        } else {
            struck.addAll(List.of(List.of(), artificials));
            artificials.forEach(artificial -> struck.add(List.of(artificial)));
        }
        if (condensed && model.basis().stream().anyMatch(truth::isArtificial)) {
            // The entering column goes, and the artificial that leaves gets none.
            frame.variables().subList(0, frame.rhsSlot()).forEach(variable -> struck.add(List.of(variable)));
        }
        return struck.stream()
                .filter(variables -> variables.size() < frame.rhsSlot())
                .map(variables ->
                        variables.stream().reduce(frame, (left, variable) -> left.without(variable, true), (a, b) -> b))
                .distinct()
                .toList();
    }

    private static boolean isRedundant(Tableau tableau, int row) {
        return tableau.basic(row).isArtificial()
                && tableau.rhs().get(row).isZero()
                && IntStream.range(0, tableau.width())
                        .allMatch(j -> tableau.columns().get(j).isArtificial()
                                || tableau.at(row, j).isZero());
    }

    /** Line by line in the order of a reader's eye: on down the page, back up to the right, then other pages. */
    List<Supplier<List<Block>>> byLine() {
        List<Supplier<List<Block>>> lines = new ArrayList<>();
        Page page = last.page();
        int beside = Math.max(0, last.top() - 3);
        addLines(lines, page, beside, last.top() + REACH);
        addLines(lines, page, Math.max(0, last.top() - REACH), beside);
        for (Page other : territory.pagesAfter(page)) {
            addLines(lines, other, 0, Math.min(REACH, territory.firstTakenLine(other)));
        }
        return lines;
    }

    private void addLines(List<Supplier<List<Block>>> lines, Page page, int from, int to) {
        for (int index = from; index < Math.min(to, page.size()); index++) {
            int top = index;
            lines.add(() -> at(page, top));
        }
    }

    /** The placements that share a cell with a block. */
    List<Block> overlapping(Block block) {
        return IntStream.range(Math.max(0, block.top() - block.height() + 1), block.top() + block.height())
                .mapToObj(top -> at(block.page(), top))
                .flatMap(List::stream)
                .filter(block::overlaps)
                .toList();
    }

    /** The placements whose first line this is, left to right. */
    List<Block> at(Page page, int top) {
        return top >= page.size() ? List.of() : byTopLine.computeIfAbsent(page.line(top), line -> search(page, top));
    }

    private List<Block> search(Page page, int top) {
        if (page.line(top).numbers().isEmpty()) {
            return List.of();
        }
        Set<Integer> rhsColumns = new TreeSet<>();
        for (Line line : page.lines().subList(top, Math.min(page.size(), top + 2))) {
            line.entries().stream()
                    .filter(Entry::isNumber)
                    .forEach(entry -> rhsColumns.add(entry.address().column()));
        }
        List<Block> found = new ArrayList<>();
        for (Block shape : shapes) {
            Frame frame = shape.frame();
            for (int rhs : rhsColumns) {
                int shift = rhs - frame.column(frame.rhsSlot());
                if (top + shape.height() <= page.size()
                        && frame.left() + shift >= 0
                        && looksRight(page, top, shape, shift)) {
                    Block block = new Block(page, top, frame.shifted(shift), shape.basis(), shape.scales());
                    if (isFurtherOn(block) && territory.admits(block, last)) {
                        found.add(block);
                    }
                }
            }
        }
        found.sort(Comparator.comparingInt(block -> block.frame().left()));
        return found;
    }

    private boolean isFurtherOn(Block block) {
        return !block.page().equals(last.page())
                || block.top() >= last.top() + last.height()
                || block.frame().left() > last.frame().right();
    }

    /** Numbers with few words among them; and, unless it stands under the last tableau, unit columns. */
    private boolean looksRight(Page page, int top, Block shape, int shift) {
        Frame frame = shape.frame();
        int height = shape.height();
        int wordsLeft = 1 + height * frame.size() / 12;
        int emptyColumns = 0;
        BitSet unitRows = new BitSet();
        for (int slot = 0; slot < frame.size(); slot++) {
            int nonZeroRow = -1;
            int nonZero = 0;
            int blank = 0;
            for (int row = 0; row < height; row++) {
                Entry entry = page.line(top + row).at(frame.column(slot) + shift);
                if ((entry.kind() == Entry.Kind.TEXT || entry.value().hasM()) && --wordsLeft < 0) {
                    return false;
                }
                blank += entry.isBlank() ? 1 : 0;
                if (!entry.value().isZero()) {
                    nonZeroRow = row;
                    nonZero++;
                }
            }
            emptyColumns += blank == height && !mayBeEmpty(frame.variable(slot)) ? 1 : 0;
            if (nonZero == 1 && slot != frame.rhsSlot()) {
                unitRows.set(nonZeroRow);
            }
        }
        boolean aligned =
                page.equals(last.page()) && frame.left() + shift == last.frame().left();
        return aligned
                || (emptyColumns == 0
                        && (condensed || unitRows.cardinality() >= Math.max(1, height - 1 - hiddenRows(shape))));
    }

    private boolean mayBeEmpty(int variable) {
        return variable != Frame.RHS
                && (truth.isArtificial(variable)
                        || truth.form().rows().stream()
                                .allMatch(row -> row.get(variable).isZero()));
    }

    private static int hiddenRows(Block shape) {
        return (int) shape.basis().stream()
                .limit(shape.height())
                .filter(variable -> !shape.frame().shows(variable))
                .count();
    }
}
