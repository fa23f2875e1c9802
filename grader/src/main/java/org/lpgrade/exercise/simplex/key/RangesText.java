package org.lpgrade.exercise.simplex.key;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Sensitivity;
import org.lpgrade.lp.solver.Sensitivity.Interval;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;
import org.lpgrade.render.document.TableCell.Role;

/** The ranges of c and b over which the last basis stays optimal. */
record RangesText(LinearProgram program, Phrases phrases) {
    List<Block> ranges(Solution solution) {
        if (!(solution.outcome() instanceof Outcome.Optimal optimal)) {
            return List.of();
        }
        Sensitivity ranges = Sensitivity.of(solution);
        List<List<TableCell>> costs = IntStream.range(0, ranges.costs().size())
                .mapToObj(j -> range(
                        Sentence.formula(program.variables().get(j)),
                        program.costs().get(j),
                        ranges.costs().get(j)))
                .toList();
        List<List<TableCell>> rhs = new ArrayList<>();
        for (int i = 0; i < ranges.rhs().size(); i++) {
            rhs.add(range(
                    new Sentence("(" + (i + 1) + ")"),
                    program.rhs().get(i),
                    ranges.rhs().get(i)));
            rhs.get(i).add(TableCell.of(optimal.y().get(i), Role.ENTRY));
        }
        return List.of(
                phrases.heading("heading.ranges"),
                phrases.paragraph("ranges.costs"),
                phrases.table(costs, "variable", "objective-coefficient", "from", "to"),
                phrases.paragraph("ranges.rhs"),
                phrases.table(rhs, "constraint", "right-side", "from", "to", "price"));
    }

    private static List<TableCell> range(Sentence name, Rational now, Interval interval) {
        return new ArrayList<>(List.of(
                TableCell.label(name),
                TableCell.of(now, Role.ENTRY),
                end(interval.from(), "-∞"),
                end(interval.to(), "+∞")));
    }

    private static TableCell end(@Nullable Rational end, String infinite) {
        return end == null ? TableCell.formula(infinite, Role.ENTRY) : TableCell.of(end, Role.ENTRY);
    }
}
