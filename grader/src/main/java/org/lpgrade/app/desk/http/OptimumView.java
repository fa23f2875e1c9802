package org.lpgrade.app.desk.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.StatementView;

/** A problem's statement and its answer, for the macro of templates/desk/preview.ftlh. */
public final class OptimumView {
    private OptimumView() {}

    public static Map<String, Object> model(Problem problem, Templates templates) {
        Outcome outcome = problem.solve().outcome();
        Map<String, Object> model = new HashMap<>();
        model.put("statementHtml", StatementView.withModel(problem, templates));
        model.put("outcome", Codes.of(outcome.status()));
        if (outcome instanceof Outcome.Optimal optimal) {
            List<String> names = problem.program().variables();
            model.put("objective", optimal.objective().toString());
            model.put("unique", optimal.unique());
            model.put(
                    "point",
                    IntStream.range(0, names.size())
                            .mapToObj(j -> names.get(j) + " = " + optimal.x().get(j))
                            .toList());
        }
        return model;
    }
}
