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
    private final List<Block> own;
    private final List<Block> foreign;

    /** @param own the earlier first tableaux of this problem, and {@code foreign} those of the others */
    Territory(List<Page> pages, Claims claims, List<Block> own, List<Block> foreign) {
        this.own = own;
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

    /** On another page, whatever follows a first tableau belongs to that one. */
    int firstTakenLine(Page page) {
        return Stream.concat(foreign.stream(), own.stream())
                .filter(block -> block.page().equals(page))
                .mapToInt(Block::top)
                .min()
                .orElse(page.size());
    }

    /** Under another problem's first tableau, the work can go on only to the right of it. */
    int firstOpenColumn(Page page, int line, Block from) {
        int column = 0;
        for (Block other : foreign) {
            if (other.page().equals(page)
                    && page.equals(from.page())
                    && other.top() > from.top()
                    && other.top() <= line
                    && other.range().sharesColumns(from.range())) {
                column = Math.max(column, other.frame().right() + 1);
            }
        }
        return column;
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
