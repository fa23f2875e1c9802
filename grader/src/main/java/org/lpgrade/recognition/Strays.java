package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.workbook.Address;
import org.lpgrade.workbook.Range;

/** Finds the blocks of numbers that no problem accounts for. They may be work that we failed to read. */
public final class Strays {
    private static final int LEAST_WIDTH = 3;
    private static final int LEAST_NUMBERS = 8;

    private Strays() {}

    /** Runs of two or more lines with numbers in the same columns. */
    public static List<Spot> on(Page page, Claims claims) {
        List<Spot> strays = new ArrayList<>();
        Range run = null;
        int numbers = 0;
        for (Line line : page.lines()) {
            List<Address> loose = !line.hasNumbers()
                    ? List.of()
                    : line.entries().stream()
                            .filter(Entry::isNumber)
                            .map(Entry::address)
                            .filter(cell -> !claims.covers(page, Range.of(cell)))
                            .toList();
            Range span = loose.size() < LEAST_WIDTH ? null : new Range(loose.get(0), loose.get(loose.size() - 1));
            if (span != null && run != null && run.sharesColumns(span)) {
                run = run.including(span.first()).including(span.last());
                numbers += loose.size();
            } else {
                keep(strays, page, run, numbers);
                run = span;
                numbers = loose.size();
            }
        }
        keep(strays, page, run, numbers);
        return strays;
    }

    private static void keep(List<Spot> strays, Page page, @Nullable Range run, int numbers) {
        if (run != null && run.last().row() > run.first().row() && numbers >= LEAST_NUMBERS) {
            strays.add(new Spot(page, run));
        }
    }
}
