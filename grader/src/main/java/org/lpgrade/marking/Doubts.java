package org.lpgrade.marking;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Tableau;
import org.lpgrade.recognition.Block;
import org.lpgrade.solver.Moves;

/** Signs that we have misread a tableau, rather than that the student has miscalculated it. */
final class Doubts {
    private Doubts() {}

    /** A tableau without estimates, where they are needed to choose the next move. */
    static boolean lacksEstimates(MarkedTableau marked) {
        Tableau own = marked.own().meant();
        boolean preparing = !Moves.negativeRows(own).isEmpty()
                || Lists.any(
                        own.basis(),
                        variable -> own.columns().get(variable).isArtificial()
                                && !marked.block().frame().shows(variable));
        return !marked.written().hasEstimates() && !preparing;
    }

    /** One row gone wrong is a wrong multiplier. Two rows of numbers that no slip explains may be something else. */
    static boolean fitsPoorly(MarkedTableau marked, boolean startsObjective) {
        if (marked.findings().isEmpty()) {
            return false;
        }
        int computed = marked.block().computedColumns();
        Map<Integer, Long> unexplained = marked.findings().stream()
                .filter(finding -> finding.code() == Code.WRONG_CELL
                        && (finding.cause() == null || finding.cause() == Cause.MISCOPIED))
                .filter(finding -> !String.valueOf(finding.found()).startsWith("#"))
                .collect(Collectors.groupingBy(
                        finding -> Objects.requireNonNull(finding.place())
                                .range()
                                .first()
                                .row(),
                        Collectors.counting()));
        List<Integer> badRows = unexplained.keySet().stream()
                .filter(row -> unexplained.getOrDefault(row, 0L) >= Math.max(2, (computed + 1) / 2))
                .toList();
        // An objective's first row that is mostly wrong may be another problem's objective.
        boolean otherObjective = startsObjective
                && Lists.any(
                        marked.written().estimates(),
                        row -> badRows.contains(row.line().row()));
        return badRows.size() >= 2 || otherObjective || looksFull(marked);
    }

    /** A condensed tableau with a unit column in the wrong place may be part of a full one, whose other columns we missed. */
    private static boolean looksFull(MarkedTableau marked) {
        Block block = marked.block();
        return !block.showsBasicColumns()
                && IntStream.range(0, block.frame().rhsSlot())
                        .anyMatch(slot -> isUnitColumn(block, slot)
                                && wrongCellsIn(marked, block.frame().column(slot)) >= 2);
    }

    private static boolean isUnitColumn(Block block, int slot) {
        List<MValue> column =
                Lists.tabulate(block.height(), row -> block.entry(row, slot).value());
        return column.contains(MValue.of(Rational.ONE)) && Lists.count(column, MValue::isZero) == column.size() - 1;
    }

    private static long wrongCellsIn(MarkedTableau marked, int column) {
        return marked.findings().stream()
                .filter(finding -> finding.code() == Code.WRONG_CELL)
                .filter(finding ->
                        Objects.requireNonNull(finding.place()).range().first().column() == column)
                .count();
    }
}
