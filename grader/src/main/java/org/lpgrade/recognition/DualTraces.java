package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Rational;
import org.lpgrade.workbook.Range;

/** Signs of a dual in a form that we cannot read, so that it goes to a person and does not count as missing. */
public final class DualTraces {
    /** Two terms in the usual letters of dual variables, and a relation. */
    private static final Pattern DUAL_LINE =
            Pattern.compile("(?iu)(?:(?<!\\p{L})[yuvуλπ][_ ]?['′]?[\\d₀-₉][^=<>≤≥,;]{0,40}){2}[=<>≤≥→]");

    private DualTraces() {}

    /** The first trace on the page that is in none of the blocks. */
    public static Optional<Range> find(LinearProgram primal, Page page, List<DualBlock> blocks) {
        List<Range> known = blocks.stream()
                .filter(block -> block.page() == page)
                .map(DualBlock::range)
                .toList();
        List<List<Entry>> rest = page.lines().stream()
                .map(line -> line.entries().stream()
                        .filter(entry -> known.stream().noneMatch(range -> range.contains(entry.address())))
                        .toList())
                .toList();
        return rest.stream()
                .flatMap(List::stream)
                .filter(entry -> DUAL_LINE.matcher(entry.text()).find())
                .map(entry -> Range.of(entry.address()))
                .findFirst()
                .or(() -> transposedMatrix(primal, rest));
    }

    /** Neighbouring rows, one for each column of the primal, that hold its numbers and its cost. */
    private static Optional<Range> transposedMatrix(LinearProgram primal, List<List<Entry>> rows) {
        int height = primal.variables().size();
        return IntStream.rangeClosed(0, rows.size() - height)
                .mapToObj(top -> rows.subList(top, top + height))
                .filter(band ->
                        IntStream.range(0, height).allMatch(j -> band.stream().anyMatch(row -> holds(row, primal, j))))
                .flatMap(band -> band.stream()
                        .flatMap(List::stream)
                        .map(entry -> Range.of(entry.address()))
                        .reduce((range, cell) -> range.including(cell.first()))
                        .stream())
                .findFirst();
    }

    private static boolean holds(List<Entry> row, LinearProgram primal, int variable) {
        List<Rational> wanted = new ArrayList<>(primal.column(variable));
        wanted.add(primal.costs().get(variable));
        wanted.replaceAll(Rational::abs);
        wanted.removeIf(Rational::isZero);
        row.stream()
                .filter(Entry::isPlainNumber)
                .forEach(entry -> wanted.remove(entry.value().constant().abs()));
        return wanted.isEmpty();
    }
}
