package org.lpgrade.app.desk.assignment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.app.desk.http.OptimumView;
import org.lpgrade.assignment.Problem;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.render.html.Templates;

/** Problems typeset, each with its optimum. */
final class ProblemCards {
    /** An assignment of many variants has thousands, and each is solved on every keystroke. */
    private static final int MOST_SHOWN = 24;

    private ProblemCards() {}

    static Map<String, Object> model(List<Problem> problems, Templates templates) {
        return new HashMap<>(Map.of(
                "cards",
                        problems.stream()
                                .limit(MOST_SHOWN)
                                .map(problem -> card(problem, templates))
                                .toList(),
                "moreCards", Math.max(0, problems.size() - MOST_SHOWN)));
    }

    private static Map<String, Object> card(Problem problem, Templates templates) {
        Map<String, Object> card = new HashMap<>(OptimumView.model(problem, templates));
        card.put("id", problem.id());
        card.put("points", GradebookRow.shown(problem.settings().points()));
        if (problem.variant() != null) {
            card.put("variant", problem.variant());
        }
        return card;
    }
}
