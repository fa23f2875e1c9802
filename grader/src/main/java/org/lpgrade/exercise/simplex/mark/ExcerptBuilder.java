package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Convention;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Excerpt.Role;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.exercise.simplex.work.ObjectiveRow;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.input.Address;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Spot;

/** Copies a marked attempt out for the report. */
final class ExcerptBuilder {
    private ExcerptBuilder() {}

    static ShownWork work(Attempt attempt, List<MarkedTableau> counted, List<Convention> conventions) {
        List<Excerpt> excerpts = new ArrayList<>();
        Map<Integer, Tableau> exact = new HashMap<>();
        for (MarkedTableau marked : counted) {
            marked.truth().ifPresent(tableau -> exact.put(marked.number(), tableau));
            Address pivot = marked.number() + 1 < counted.size()
                    ? MoveJudge.pivotOf(marked, counted.get(marked.number() + 1))
                            .map(marked.written().page()::shown)
                            .orElse(null)
                    : null;
            Place place = marked.place();
            excerpts.add(new Excerpt(
                    place,
                    marked.number(),
                    Excerpts.rows(
                            marked.written().page(), marked.written().range(), cell -> role(marked.written(), cell)),
                    pivot));
        }
        Spot answer = attempt.answer().spot();
        if (answer != null) {
            excerpts.add(Excerpts.plain(answer.page(), answer.range()));
        }
        List<List<Rational>> path = Lists.map(
                counted, marked -> attempt.truth().form().point(marked.own().meant()));
        return new ShownWork(List.copyOf(excerpts), conventions, path, exact, null);
    }

    private static Role role(WrittenTableau tableau, Address cell) {
        Body body = tableau.body();
        Frame frame = body.frame();
        if (!frame.occupies(cell.column())) {
            return Role.OTHER;
        }
        for (ObjectiveRow row : tableau.estimates()) {
            if (row.line().row() == cell.row()) {
                return Role.ESTIMATE;
            }
        }
        return !body.range().contains(cell)
                ? Role.OTHER
                : cell.column() == frame.column(frame.rhsSlot()) ? Role.RHS : Role.BODY;
    }
}
