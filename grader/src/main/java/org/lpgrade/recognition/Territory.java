package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.lpgrade.workbook.Range;

/** Keeps one problem's search off the cells that are already read, and off the work on other problems. */
final class Territory {
    private final List<Page> pages;
    private final Claims claims;
    private final List<Block> foreign;

    /** @param foreign the first tableaux of the other problems */
    Territory(List<Page> pages, Claims claims, List<Block> foreign) {
        this.pages = pages;
        this.claims = claims;
        this.foreign = foreign;
    }

    Claims claims() {
        return claims;
    }

    /** The later pages, then the earlier ones backwards: a new sheet may be inserted on either side. */
    List<Page> pagesAfter(Page page) {
        int index = pages.indexOf(page);
        List<Page> earlier = new ArrayList<>(pages.subList(0, index));
        Collections.reverse(earlier);
        return Stream.concat(pages.subList(index + 1, pages.size()).stream(), earlier.stream())
                .toList();
    }

    int firstForeignLine(Page page) {
        return foreign.stream()
                .filter(block -> block.page().equals(page))
                .mapToInt(Block::top)
                .min()
                .orElse(page.size());
    }

    boolean admits(Block block, Block after) {
        return !claims.covers(block.page(), block.range()) && !isCutOff(block.page(), block.range(), after);
    }

    /** Whether another problem's first tableau stands between the block and the range, above it or to its left. */
    boolean isCutOff(Page page, Range range, Block from) {
        Range start = from.range();
        for (Block other : foreign) {
            if (other.page().equals(page)) {
                Range barrier = other.range();
                boolean above = barrier.sharesColumns(range)
                        && barrier.first().row() <= range.last().row();
                boolean passed = page.equals(from.page())
                        && barrier.sharesColumns(start)
                        && barrier.first().row() < start.first().row();
                if (above && !passed) {
                    return true;
                }
            }
        }
        return false;
    }
}
