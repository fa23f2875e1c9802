package org.lpgrade.report.student;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ShownWork;

/**
 * Takes out of a result what would tell about a model that the student must build. It runs before
 * {@link SelfCheckFilter}, whose hints depend on the cause.
 */
final class HiddenModelFilter {
    /** The facts that name no variable, since the names may be the model's and not the student's. */
    private static final Set<String> NAMELESS_FACTS = Set.of("rule", "required", "used", "file", "assigned", "solved");

    /** The values of the fact {@code what} that are no variable's name. */
    private static final Set<String> SUBJECTS = Set.of("objective", "status", "y", "dual", "readings");

    private HiddenModelFilter() {}

    static ProblemResult apply(ProblemResult problem) {
        return new ProblemResult(
                problem.id(),
                problem.status(),
                problem.score(),
                problem.max(),
                problem.tableaux(),
                Lists.map(problem.findings(), HiddenModelFilter::finding),
                // A convention such as "constraints in another order" compares the work with the model.
                new ShownWork(problem.work().excerpts(), List.of(), List.of()));
    }

    private static Finding finding(Finding finding) {
        Map<String, String> facts = new TreeMap<>(finding.facts());
        facts.entrySet()
                .removeIf(fact -> fact.getKey().equals("what")
                        ? !SUBJECTS.contains(fact.getValue())
                        : !NAMELESS_FACTS.contains(fact.getKey()));
        // The first tableau and a written dual copy the model: a cause there, such as a sign, tells the right number.
        Integer tableau = finding.tableau();
        boolean computed = tableau != null && tableau > 0;
        return new Finding(
                finding.code(),
                finding.severity(),
                computed ? finding.cause() : null,
                tableau,
                finding.place(),
                null,
                finding.found(),
                facts);
    }
}
