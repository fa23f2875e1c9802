package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;
import org.lpgrade.solver.Moves;
import org.lpgrade.workbook.Range;

/** Finds the header and the columns of labels, costs and ratios around each block of a path. */
final class MarginSearch {
    private static final int REACH = 4;

    private MarginSearch() {}

    /** Where a path keeps its costs: so many columns from the left of the first variable, with this sign. */
    private record CostColumn(int offset, int sign) {}

    static List<Margins> of(List<Fit> path, List<List<EstimateRow>> estimates, Claims claims) {
        Optional<CostColumn> costColumn = costColumn(path, estimates);
        List<Margins> margins = new ArrayList<>();
        for (int k = 0; k < path.size(); k++) {
            Block block = path.get(k).block();
            List<Entry> costs = costColumn.map(found -> costs(block, found)).orElse(List.of());
            Optional<Integer> entering = path.stream()
                    .skip(k)
                    .flatMap(later -> later.block().enteredSince(block).stream())
                    .findFirst();
            Fit fit = path.get(k);
            margins.add(new Margins(
                    header(block, claims, k == 0 ? List.of() : estimates.get(k - 1), estimates.get(k)),
                    labels(block),
                    costs,
                    costColumn.map(CostColumn::sign).orElse(1),
                    entering.map(column -> ratios(fit, column)).orElse(List.of())));
        }
        return margins;
    }

    /** @param earlier the previous tableau's estimates, above which nothing belongs to this one */
    private static List<Entry> header(Block block, Claims claims, List<EstimateRow> earlier, List<EstimateRow> own) {
        for (int index = block.top() - 1; index >= Math.max(0, block.top() - REACH); index--) {
            List<Entry> names = block.frame().columns().stream()
                    .map(block.page().line(index)::at)
                    .toList();
            Line line = block.page().line(index);
            boolean passedEarlier = earlier.stream().anyMatch(row -> row.line().equals(line))
                    && own.stream().noneMatch(row -> row.line().equals(line));
            if (passedEarlier
                    || claims.covers(block.page(), Range.of(names.get(0).address()))) {
                break;
            }
            boolean namesEstimates = names.stream().anyMatch(name -> Names.isEstimate(name.text()));
            if (!namesEstimates
                    && names.stream()
                                            .filter(name -> name.kind() == Entry.Kind.TEXT)
                                            .count()
                                    * 2
                            > names.size()) {
                return names;
            }
        }
        return List.of();
    }

    private static List<Entry> labels(Block block) {
        List<Entry> rhs = column(block, block.frame().column(block.frame().rhsSlot()));
        if (rhs.stream().noneMatch(entry -> entry.label().isEmpty())) {
            return rhs;
        }
        return nearbyColumns(block)
                .map(column -> column(block, column))
                .filter(entries -> entries.stream()
                        .allMatch(entry -> entry.kind() == Entry.Kind.TEXT && Names.isVariable(entry.text())))
                .findFirst()
                .orElse(List.of());
    }

    private static Optional<CostColumn> costColumn(List<Fit> path, List<List<EstimateRow>> estimates) {
        Block first = path.get(0).block();
        Map<CostColumn, Integer> votes = new LinkedHashMap<>();
        nearbyColumns(first).filter(column -> column < first.frame().column(0)).forEach(column -> {
            for (int sign : new int[] {1, -1}) {
                CostColumn candidate = new CostColumn(first.frame().column(0) - column, sign);
                for (int k = 0; k < path.size(); k++) {
                    if (estimates.get(k).stream()
                            .anyMatch(row -> row.projection().showsConstant())) {
                        votes.merge(candidate, agreement(path.get(k), candidate), Integer::sum);
                    }
                }
            }
        });
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(best -> best.getValue() > 0)
                .map(Map.Entry::getKey);
    }

    /** Rows whose non-zero cost is there, less the rows that hold something else. An artificial's cost varies. */
    private static int agreement(Fit fit, CostColumn candidate) {
        List<Entry> entries = costs(fit.block(), candidate);
        int agreement = 0;
        for (int row = 0; row < entries.size(); row++) {
            MValue cost = fit.expected()
                    .get(0)
                    .costs()
                    .get(fit.block().basis().get(row))
                    .times(candidate.sign());
            if (!cost.hasM()) {
                agreement += !Likeness.isCopy(entries.get(row), cost.constant()) ? -1 : cost.isZero() ? 0 : 1;
            }
        }
        return agreement;
    }

    private static List<Entry> costs(Block block, CostColumn where) {
        int column = block.frame().column(0) - where.offset();
        return column < 0 || block.frame().columns().contains(column) ? List.of() : column(block, column);
    }

    /** A column on the right that has at least half of the ratios for the entering variable. */
    private static List<Entry> ratios(Fit fit, int entering) {
        Block block = fit.block();
        Tableau tableau = fit.own();
        List<Integer> positive = IntStream.range(0, block.height())
                .filter(row -> tableau.at(row, entering).signum() > 0)
                .boxed()
                .toList();
        return IntStream.rangeClosed(1, 2)
                .mapToObj(offset -> column(block, block.frame().right() + offset))
                .filter(entries -> {
                    long agreeing = positive.stream()
                            .filter(row -> Likeness.isNear(
                                    entries.get(row),
                                    MValue.of(
                                            Moves.ratio(tableau, row, entering).orElseThrow())))
                            .count();
                    return agreeing > 0 && 2 * agreeing >= positive.size();
                })
                .findFirst()
                .orElse(List.of());
    }

    /** The columns in and around the block that are not its own, nearest to the first variable first. */
    private static Stream<Integer> nearbyColumns(Block block) {
        Frame frame = block.frame();
        return IntStream.concat(
                        IntStream.iterate(
                                frame.column(0),
                                column -> column >= Math.max(0, frame.left() - REACH),
                                column -> column - 1),
                        IntStream.rangeClosed(frame.column(0), frame.right() + 1))
                .filter(column -> !frame.columns().contains(column))
                .boxed();
    }

    private static List<Entry> column(Block block, int column) {
        return IntStream.range(0, block.height())
                .mapToObj(row -> block.page().line(block.top() + row).at(column))
                .toList();
    }
}
