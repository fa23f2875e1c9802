package org.lpgrade.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.marking.Excerpt.Role;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Rational;
import org.lpgrade.recognition.Attempt;
import org.lpgrade.recognition.Block;
import org.lpgrade.recognition.Convention;
import org.lpgrade.recognition.EstimateRow;
import org.lpgrade.recognition.Spot;
import org.lpgrade.recognition.WrittenTableau;
import org.lpgrade.workbook.Address;

/** Copies a marked attempt out for the report. */
final class Shown {
    private Shown() {}

    static ShownWork work(Attempt attempt, List<MarkedTableau> counted, List<Convention> conventions) {
        List<Excerpt> excerpts = new ArrayList<>();
        for (MarkedTableau marked : counted) {
            Address pivot = marked.number() + 1 < counted.size()
                    ? MoveJudge.pivotOf(marked, counted.get(marked.number() + 1))
                            .orElse(null)
                    : null;
            Place place = marked.place();
            excerpts.add(new Excerpt(
                    place,
                    marked.number(),
                    Excerpts.rows(marked.written().page(), place.range(), roles(marked.written())),
                    pivot));
        }
        Spot answer = attempt.answer().spot();
        if (answer != null) {
            excerpts.add(Excerpts.plain(answer.page(), answer.range()));
        }
        List<List<Rational>> path = Lists.map(
                counted, marked -> attempt.truth().form().point(marked.own().meant()));
        return new ShownWork(List.copyOf(excerpts), conventions, path);
    }

    private static Map<Address, Role> roles(WrittenTableau tableau) {
        Block block = tableau.block();
        Map<Address, Role> roles = new HashMap<>();
        for (int slot = 0; slot < block.frame().size(); slot++) {
            for (int row = 0; row < block.height(); row++) {
                roles.put(
                        block.entry(row, slot).address(), slot == block.frame().rhsSlot() ? Role.RHS : Role.BODY);
            }
            for (EstimateRow row : tableau.estimates()) {
                roles.put(tableau.entry(row, slot).address(), Role.ESTIMATE);
            }
        }
        return roles;
    }
}
