package org.lpgrade.exercise.writtendual.read;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.input.Range;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.number.Entry;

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

    /** Rows of tableaux hold any small numbers by chance, so the row must have these in order and little else. */
    private static boolean holds(List<Entry> row, LinearProgram primal, int variable) {
        List<Rational> wanted = sizes(Stream.concat(
                primal.column(variable).stream(), Stream.of(primal.costs().get(variable))));
        List<Rational> written = sizes(row.stream()
                .filter(Entry::isPlainNumber)
                .map(entry -> entry.value().constant()));
        return written.size() <= wanted.size() + 1 && Collections.indexOfSubList(written, wanted) >= 0;
    }

    private static List<Rational> sizes(Stream<Rational> numbers) {
        return numbers.filter(number -> !number.isZero()).map(Rational::abs).toList();
    }
}
