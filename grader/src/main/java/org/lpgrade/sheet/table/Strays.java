package org.lpgrade.sheet.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Line;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.number.Entry;
import org.lpgrade.sheet.number.NumberText;

/** Finds what no problem accounts for, and yet may be work that we failed to read. */
public final class Strays {
    private static final int LEAST_WIDTH = 3;
    private static final int LEAST_NUMBERS = 8;

    private static final int LONGEST_LINE = 200;
    private static final String NUMBER = "(?=[-+.]?[\\dM])[-+\\d.,/M]++";

    /** A tableau's row, as in "x3 | 2 | 1 | 14", or a dictionary's, as in "x3 = 14 + 2x1 - 3x2". */
    private static final Pattern TYPED_ROW = Pattern.compile("(?:^|[ |;\\[(])" + NUMBER + "(?:[ |;&]+" + NUMBER
            + "){2}(?![\\p{L}\\d])" + "|^-?\\p{L}{1,2}\\d{0,2} ?= ?-?[\\d.,/]+ ?[-+][ \\d.,/()*]*\\p{L}");

    /** Such as "x2 + 1/3x3 = 14/3". A problem's standard form has such lines too, but only one for each constraint. */
    private static final Pattern EQUATION =
            Pattern.compile("^[^=<>≤≥]*\\p{L}\\d? ?[-+][^=<>≤≥]*\\p{L}\\d? ?= ?-?[\\d.,/]+$");

    private Strays() {}

    /** Runs of two or more lines with unclaimed numbers in the same columns. */
    public static List<Spot> numbers(Page page, Claims claims) {
        return numbers(page, claims, LEAST_NUMBERS);
    }

    /** The same, but also finds runs of only {@code fewest} numbers, for a problem whose tableau is that small. */
    public static List<Spot> numbers(Page page, Claims claims, int fewest) {
        int least = Math.min(fewest, LEAST_NUMBERS);
        List<Spot> strays = new ArrayList<>();
        Range run = null;
        int numbers = 0;
        for (Line line : page.lines()) {
            List<Entry> loose = Lists.filter(
                    line.entries(), entry -> entry.isNumber() && !claims.covers(page, Range.of(entry.address())));
            Range span = loose.size() < Math.min(LEAST_WIDTH, least / 2)
                    ? null
                    : new Range(
                            loose.get(0).address(), loose.get(loose.size() - 1).address());
            if (span != null && run != null && run.sharesColumns(span)) {
                run = run.including(span.first()).including(span.last());
                numbers += loose.size();
            } else {
                keep(strays, page, numbers >= least ? run : null);
                run = span;
                numbers = loose.size();
            }
        }
        keep(strays, page, numbers >= least ? run : null);
        return strays;
    }

    private static void keep(List<Spot> strays, Page page, @Nullable Range run) {
        if (run != null && run.last().row() > run.first().row()) {
            strays.add(new Spot(page, run));
        }
    }

    /**
     * Tableaux, dictionaries or eliminations typed as lines of text, from a row of the sheet on.
     *
     * @param equations how many lines of equations the mere statements of the problems account for
     */
    public static Optional<Spot> typedWork(Page page, int fromRow, int equations, Claims claims) {
        List<Address> rows = new ArrayList<>();
        Map<String, Address> stated = new LinkedHashMap<>();
        for (Line line : page.lines().subList(page.indexOf(fromRow), page.size())) {
            for (Entry entry : line.entries()) {
                if (entry.text().length() > 4 && !claims.covers(page, Range.of(entry.address()))) {
                    for (String text : entry.text()
                            .lines()
                            .map(part -> NumberText.tidy(part).strip())
                            .filter(part -> part.length() <= LONGEST_LINE)
                            .toList()) {
                        if (TYPED_ROW.matcher(text).find()) {
                            rows.add(entry.address());
                        } else if (EQUATION.matcher(text).matches()) {
                            stated.putIfAbsent(text.replace(" ", ""), entry.address());
                        }
                    }
                }
            }
        }
        List<Address> cells =
                rows.size() > 1 ? rows : stated.size() > equations ? List.copyOf(stated.values()) : List.of();
        return cells.stream()
                .map(Range::of)
                .reduce((all, next) -> all.including(next.first()))
                .map(range -> new Spot(page, range));
    }
}
