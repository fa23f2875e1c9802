package org.lpgrade.app.desk.assignment;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.assignment.yaml.Diagnosis;
import org.lpgrade.assignment.yaml.Diagnostic;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/**
 * An assignment while it is being typed, as YAML.
 *
 * @param sources for each line of YAML that a form made, the field that it came from; none for YAML typed as such
 */
record AssignmentDraft(String yaml, List<Source> sources) {
    private static final int MOST_SHOWN = 50;

    /**
     * A place in the editor.
     *
     * @param problem counted from 0; also 0 for a field of the whole assignment
     * @param line within the field, from 1
     * @param blank whether nothing is typed there yet
     */
    record Source(String field, int problem, int line, boolean blank) {}

    /** A browser sends line ends as CRLF. */
    static AssignmentDraft typed(String yaml) {
        return new AssignmentDraft(yaml.replace("\r\n", "\n"), List.of());
    }

    /** The values of templates/desk/preview.ftlh. An empty field is a mistake only once the instructor tries to save. */
    Map<String, Object> preview(Templates templates, boolean saving) {
        Diagnosis diagnosis = AssignmentReader.diagnose(yaml);
        List<Map<String, Object>> remarks = Stream.concat(
                        diagnosis.mistakes().stream()
                                .filter(mistake -> saving || !sourceOf(mistake).blank())
                                .map(mistake -> remark(mistake, "mistake", templates.wording())),
                        diagnosis.warnings().stream().map(warning -> remark(warning, "warning", templates.wording())))
                .limit(MOST_SHOWN)
                .toList();
        Map<String, Object> model = ProblemCards.model(diagnosis.problems(), templates);
        model.put("remarks", remarks);
        model.put("valid", diagnosis.assignment().isPresent());
        return model;
    }

    private Map<String, Object> remark(Diagnostic diagnostic, String kind, Wording wording) {
        Source source = sourceOf(diagnostic);
        return Map.of(
                "kind", kind,
                "field", source.field(),
                "problem", source.problem(),
                "line", source.line(),
                "text", diagnostic.message().text(wording::text));
    }

    private Source sourceOf(Diagnostic diagnostic) {
        return sources.isEmpty()
                ? new Source("yaml", 0, diagnostic.line(), yaml.isBlank())
                : sources.get(Math.min(diagnostic.line(), sources.size()) - 1);
    }
}
