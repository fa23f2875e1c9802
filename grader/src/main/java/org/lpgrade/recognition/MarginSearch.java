package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;
import org.lpgrade.solver.Moves;
import org.lpgrade.workbook.Range;

/** Finds the header and the columns of labels, costs and ratios around each block of a path. */
final class MarginSearch {
    private static final int REACH = 4;
    private static final int RATIO_REACH = 2;

    private MarginSearch() {}

    /** Where a path keeps its costs: so many columns from the left of the first variable, with this sign. */
    private record CostColumn(int offset, int sign) {}

    static List<Margins> of(List<Fit> path, List<List<EstimateRow>> estimates, Claims claims) {
        Optional<CostColumn> costColumn = costColumn(path, estimates);
        List<Margins> margins = new ArrayList<>();
        for (int k = 0; k < path.size(); k++) {
            Block block = path.get(k).block();
            List<Entry> costs = costColumn.map(found -> costs(block, found)).orElse(List.of());
            margins.add(new Margins(
                    header(block, claims, k == 0 ? List.of() : estimates.get(k - 1), estimates.get(k)),
                    labels(block),
                    costs,
                    costColumn.map(CostColumn::sign).orElse(1),
                    ratios(path, k)));
        }
        return margins;
    }

    /** @param earlier the previous tableau's estimates, above which nothing belongs to this one */
    private static List<Entry> header(Block block, Claims claims, List<EstimateRow> earlier, List<EstimateRow> own) {
        for (int index = block.top() - 1; index >= Math.max(0, block.top() - REACH); index--) {
            Line line = block.page().line(index);
            List<Entry> names = Lists.tabulate(
                    block.frame().size(), slot -> line.at(block.frame().column(slot)));
            boolean passedEarlier = Lists.any(earlier, row -> row.line().equals(line))
                    && Lists.none(own, row -> row.line().equals(line));
            if (passedEarlier
                    || claims.covers(block.page(), Range.of(names.get(0).address()))) {
                break;
            }
            boolean namesEstimates = Lists.any(names, name -> Names.isEstimate(name.text()));
            if (!namesEstimates && Lists.count(names, name -> name.kind() == Entry.Kind.TEXT) * 2 > names.size()) {
                return names;
            }
        }
        return List.of();
    }

    private static List<Entry> labels(Block block) {
        List<Entry> rhs = block.column(block.frame().column(block.frame().rhsSlot()));
        if (Lists.none(rhs, entry -> entry.label().isEmpty())) {
            return rhs;
        }
        for (int column : nearbyColumns(block)) {
            if (block.page().line(block.top()).at(column).kind() == Entry.Kind.TEXT) {
                List<Entry> entries = block.column(column);
                if (Lists.all(entries, entry -> entry.kind() == Entry.Kind.TEXT && Names.isVariable(entry.text()))) {
                    return entries;
                }
            }
        }
        return List.of();
    }

    private static Optional<CostColumn> costColumn(List<Fit> path, List<List<EstimateRow>> estimates) {
        Block first = path.get(0).block();
        List<Fit> priced = Lists.map(
                Lists.indices(
                        path.size(),
                        k -> Lists.any(estimates.get(k), row -> row.projection().showsConstant())),
                path::get);
        CostColumn best = null;
        int mostVotes = 0;
        for (int column : Lists.filter(
                nearbyColumns(first), column -> column < first.frame().column(0))) {
            for (int sign : new int[] {1, -1}) {
                CostColumn candidate = new CostColumn(first.frame().column(0) - column, sign);
                int votes = 0;
                for (Fit fit : priced) {
                    votes += agreement(fit, candidate);
                }
                if (votes > mostVotes) {
                    best = candidate;
                    mostVotes = votes;
                }
            }
        }
        return Optional.ofNullable(best);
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
        return column < 0 || block.frame().occupies(column) ? List.of() : block.column(column);
    }

    /** The ratios beside one block of a path, for the next variable that enters. */
    private static List<Entry> ratios(List<Fit> path, int index) {
        Fit fit = path.get(index);
        for (Fit later : path.subList(index + 1, path.size())) {
            List<Integer> entered = later.block().enteredSince(fit.block());
            if (!entered.isEmpty()) {
                return ratios(fit, entered.get(0));
            }
        }
        return List.of();
    }

    /** A column on the right that has at least half of the ratios for the entering variable. */
    private static List<Entry> ratios(Fit fit, int entering) {
        Block block = fit.block();
        Tableau tableau = fit.own();
        List<Integer> positive =
                Lists.indices(block.height(), row -> tableau.at(row, entering).signum() > 0);
        for (int offset = 1; offset <= RATIO_REACH; offset++) {
            List<Entry> entries = block.column(block.frame().right() + offset);
            int agreeing = Lists.count(
                    positive,
                    row -> Likeness.isNear(
                            entries.get(row),
                            MValue.of(Moves.ratio(tableau, row, entering).orElseThrow())));
            if (agreeing > 0 && 2 * agreeing >= positive.size()) {
                return entries;
            }
        }
        return List.of();
    }

    /** The columns in and around the block that are not its own, nearest to the first variable first. */
    private static List<Integer> nearbyColumns(Block block) {
        Frame frame = block.frame();
        List<Integer> columns = new ArrayList<>();
        for (int column = frame.column(0); column >= Math.max(0, frame.left() - REACH); column--) {
            columns.add(column);
        }
        for (int column = frame.column(0); column <= frame.right() + 1; column++) {
            columns.add(column);
        }
        return Lists.filter(columns, column -> !frame.occupies(column));
    }
}
