package org.lpgrade.report.solution;

import java.io.StringWriter;
import java.util.List;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Step;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * The reference solutions as JSON. Numbers are strings, since fractions and M have no JSON form. The field
 * {@code estimates} holds the reduced costs (z − c).
 */
public final class SolutionJson {
    private static final int FORMAT = 1;

    private final JsonGenerator json;
    private final boolean brief;

    private SolutionJson(JsonGenerator json, boolean brief) {
        this.json = json;
        this.brief = brief;
    }

    /** A brief result leaves the tableaux out. */
    public static String of(List<Problem> problems, boolean brief) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject().writeNumberProperty("format", FORMAT).writeArrayPropertyStart("problems");
            problems.forEach(new SolutionJson(json, brief)::problem);
            json.writeEndArray().writeEndObject();
        }
        return text + "\n";
    }

    private void problem(Problem problem) {
        Solution solution = problem.solve();
        json.writeStartObject()
                .writeStringProperty("id", problem.id())
                .writeStringProperty("status", Codes.of(solution.outcome().status()))
                .writeStringProperty("method", Codes.of(solution.method()));
        if (solution.outcome() instanceof Outcome.Optimal optimum) {
            optimum(optimum, problem.program().variables());
        }
        if (!brief) {
            json.writeArrayPropertyStart("tableaux");
            solution.steps().forEach(step -> step(step, solution.method()));
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void optimum(Outcome.Optimal optimum, List<String> variables) {
        json.writeStringProperty("objective", optimum.objective().toString()).writeObjectPropertyStart("x");
        for (int j = 0; j < variables.size(); j++) {
            json.writeStringProperty(variables.get(j), optimum.x().get(j).toString());
        }
        json.writeEndObject();
        strings("y", optimum.y());
        json.writeBooleanProperty("unique", optimum.unique());
    }

    private void step(Step step, Method method) {
        Tableau tableau = step.tableau();
        Pivot pivot = step.pivot();
        List<String> columns = tableau.columns().stream().map(Variable::name).toList();
        json.writeStartObject();
        if (method == Method.TWO_PHASE) {
            json.writeNumberProperty("phase", step.phaseOne() ? 1 : 2);
        }
        strings("columns", columns);
        strings("basis", tableau.basis().stream().map(columns::get).toList());
        json.writeArrayPropertyStart("rows");
        tableau.rows().forEach(this::strings);
        json.writeEndArray();
        strings("rhs", tableau.rhs());
        strings("estimates", tableau.estimates());
        json.writeStringProperty("value", tableau.value().toString())
                .writeStringProperty("entering", pivot == null ? null : columns.get(pivot.column()))
                .writeStringProperty(
                        "leaving",
                        pivot == null ? null : tableau.basic(pivot.row()).name())
                .writeEndObject();
    }

    private void strings(String name, List<?> values) {
        json.writeName(name);
        strings(values);
    }

    private void strings(List<?> values) {
        json.writeStartArray();
        values.forEach(value -> json.writeString(value.toString()));
        json.writeEndArray();
    }
}
