package org.lpgrade.exercise.simplex.read;

import java.util.List;
import java.util.function.Predicate;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.roles.PathStep;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.table.Table;
import org.lpgrade.sheet.table.Tables;

/**
 * Where a path may go.
 *
 * @param admits whether a step keeps off other problems' work
 * @param beginnings the plainly right first tableaux, at which finished work need not be followed any further
 */
record Territory(Tables tables, Predicate<PathStep> admits, List<Spot> beginnings) {
    boolean beginsAt(Table table) {
        return Lists.any(beginnings, table.spot()::overlaps);
    }
}
