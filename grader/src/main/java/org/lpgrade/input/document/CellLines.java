package org.lpgrade.input.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lpgrade.common.Lists;

/** The lines of text in a table's cells. Several lines may be one label, a fraction, or several rows of a tableau. */
final class CellLines {
    private static final Pattern NUMBER = Pattern.compile("[-−–+ ]*+\\d[-−–+\\d.,/ MМ]{0,20}");
    private static final Pattern BAR = Pattern.compile("[-−–—_]++");
    private static final int LEAST_STACKS = 3;

    private CellLines() {}

    /** What floats over a cell, such as an arrow or a remark, counts only if the cell itself is empty. */
    static List<String> of(Block.Cell cell) {
        List<String> own = lines(Lists.filter(cell.blocks(), block -> !(block instanceof Block.Floating)));
        return own.isEmpty() ? lines(cell.blocks()) : own;
    }

    private static List<String> lines(List<Block> blocks) {
        List<String> lines = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph) {
                paragraph
                        .text()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .forEach(lines::add);
            } else if (block instanceof Block.Floating floating) {
                lines.addAll(lines(floating.blocks()));
            } else if (block instanceof Block.Table table) {
                asNumber(table).ifPresent(lines::add);
            }
        }
        return lines;
    }

    /** Whether any of the blocks is a table in its own right. */
    static boolean holdTable(List<Block> blocks) {
        return Lists.any(
                blocks,
                block -> (block instanceof Block.Table table && asNumber(table).isEmpty())
                        || (block instanceof Block.Floating floating && holdTable(floating.blocks())));
    }

    /** Web pages build a fraction as a small table: the numerator over the denominator, with the sign beside them. */
    private static Optional<String> asNumber(Block.Table table) {
        List<List<Block.Cell>> rows = table.rows();
        if (rows.isEmpty()
                || rows.size() > 2
                || Lists.any(rows, row -> row.size() > 3 || Lists.any(row, cell -> !isText(cell)))) {
            return Optional.empty();
        }
        List<Block.Cell> below = rows.size() == 1
                ? List.of()
                : Lists.filter(rows.get(1), cell -> !text(cell).isEmpty());
        if (below.size() > 1) {
            return Optional.empty();
        }
        StringBuilder number = new StringBuilder();
        for (Block.Cell cell : rows.get(0)) {
            number.append(
                    !below.isEmpty() && below.get(0).column() == cell.column()
                            ? RichText.fraction(text(cell), text(below.get(0)))
                            : " " + text(cell));
        }
        return Optional.of(RichText.plain(number.toString()));
    }

    private static boolean isText(Block.Cell cell) {
        return Lists.all(cell.blocks(), Block.Paragraph.class::isInstance);
    }

    private static String text(Block.Cell cell) {
        return joined(of(cell));
    }

    /** How many rows a row of the table stands for: more than one where its cells stack their numbers alike. */
    static int rowsIn(List<List<String>> cells) {
        List<List<String>> numeric = Lists.filter(
                cells, lines -> Lists.any(lines, line -> NUMBER.matcher(line).matches()));
        int tallest = numeric.stream().mapToInt(List::size).max().orElse(1);
        int stacks = Lists.count(numeric, lines -> lines.size() == tallest);
        return stacks >= LEAST_STACKS && stacks >= LEAST_STACKS * (numeric.size() - stacks) ? tallest : 1;
    }

    /** Whether the cells only count the columns: 1, 2, 3 and so on. */
    static boolean numberColumns(List<List<String>> cells) {
        return cells.equals(Lists.tabulate(cells.size(), k -> List.of(String.valueOf(k + 1))));
    }

    /** One text for the lines of a cell. */
    static String joined(List<String> lines) {
        return lines.size() == 3 && BAR.matcher(lines.get(1)).matches()
                ? RichText.plain(RichText.fraction(lines.get(0), lines.get(2)))
                : String.join("\n", lines);
    }
}
