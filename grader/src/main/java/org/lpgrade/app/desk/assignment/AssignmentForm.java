package org.lpgrade.app.desk.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.app.desk.assignment.AssignmentDraft.Source;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Codes;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.store.Slugs;
import tools.jackson.databind.json.JsonMapper;

/**
 * An assignment as the fields of a form, for instructors who would rather not write YAML.
 *
 * @param id empty until the first save, which makes one from the title
 * @param problems for each, the text of every one of the {@link #FIELDS}
 */
record AssignmentForm(String id, String title, String language, List<Map<String, String>> problems) {
    private static final List<String> FIELDS =
            List.of("name", "sense", "objective", "constraints", "points", "method", "task");

    /** What YAML takes as it stands. Anything else is quoted. */
    private static final Pattern PLAIN = Pattern.compile("-?[\\p{L}\\d][\\p{L}\\d +*/.<>=()-]*");

    static AssignmentForm blank(String id, Language language) {
        return new AssignmentForm(
                id, "", Codes.of(language), List.of(problem("p1", "maximize", "", "", "10", "any", "solve")));
    }

    static AssignmentForm posted(Visit visit) {
        List<List<String>> columns =
                FIELDS.stream().map(visit.request()::formParams).toList();
        int count = columns.stream().mapToInt(List::size).min().orElse(0);
        return new AssignmentForm(
                visit.value("id"),
                visit.value("title"),
                visit.value("language"),
                IntStream.range(0, count)
                        .mapToObj(k -> problem(
                                columns.stream().map(column -> column.get(k)).toArray(String[]::new)))
                        .toList());
    }

    /** Empty when the form would lose anything of the text: a setting that it has no field for, or a comment. */
    static Optional<AssignmentForm> of(Assignment assignment, String yaml) {
        AssignmentForm form = new AssignmentForm(
                assignment.id(),
                assignment.title(),
                Codes.of(assignment.language()),
                assignment.problems().stream().map(AssignmentForm::problem).toList());
        boolean hasComment = yaml.replaceAll("\"(\\\\.|[^\"\\\\\\n])*+\"", "").contains("#");
        return !hasComment
                        && AssignmentReader.diagnose(form.draft().yaml())
                                .assignment()
                                .equals(Optional.of(assignment))
                ? Optional.of(form)
                : Optional.empty();
    }

    Map<String, Object> model() {
        return Map.of("id", id, "title", title, "language", language, "problems", problems);
    }

    AssignmentDraft draft() {
        Lines lines = new Lines();
        String name = !id.isEmpty()
                ? id
                : title.codePoints().anyMatch(Character::isLetterOrDigit) ? Slugs.of(title) : "assignment";
        lines.add("id: ", name, "title", 0, 1);
        if (!title.isBlank()) {
            lines.add("title: ", title, "title", 0, 1);
        }
        lines.add("language: ", language, "language", 0, 1);
        lines.addKey("problems:", new Source("title", 0, 1, problems.isEmpty()));
        for (int k = 0; k < problems.size(); k++) {
            Map<String, String> fields = problems.get(k);
            lines.add("  - id: ", fields.getOrDefault("name", ""), "name", k, 1);
            String sense = "minimize".equals(fields.get("sense")) ? "minimize" : "maximize";
            lines.add("    " + sense + ": ", fields.getOrDefault("objective", ""), "objective", k, 1);
            List<String> constraints =
                    fields.getOrDefault("constraints", "").lines().toList();
            lines.addKey(
                    "    subject_to:",
                    new Source("constraints", k, 1, constraints.stream().allMatch(String::isBlank)));
            for (int line = 0; line < constraints.size(); line++) {
                if (!constraints.get(line).isBlank()) {
                    lines.add("      - ", constraints.get(line), "constraints", k, line + 1);
                }
            }
            for (String setting : List.of("points", "method", "task")) {
                lines.add("    " + setting + ": ", fields.getOrDefault(setting, ""), setting, k, 1);
            }
        }
        return new AssignmentDraft(lines.yaml.toString(), lines.sources);
    }

    private static Map<String, String> problem(String... texts) {
        return IntStream.range(0, FIELDS.size()).boxed().collect(Collectors.toMap(FIELDS::get, k -> texts[k]));
    }

    private static Map<String, String> problem(Problem problem) {
        ProblemStatement statement = ProblemStatement.of(problem.program());
        return problem(
                problem.id(),
                Codes.of(problem.program().sense()),
                statement.objective().replaceFirst(" -> \\w+$", ""),
                Stream.concat(
                                statement.constraints().stream(),
                                statement.free().stream().map(name -> name + " free"))
                        .collect(Collectors.joining("\n")),
                GradebookRow.shown(problem.settings().points()),
                Codes.of(problem.settings().strategy().method()),
                Codes.of(problem.task()));
    }

    /** The YAML so far, and where each of its lines came from. */
    private static final class Lines {
        private final StringBuilder yaml = new StringBuilder();
        private final List<Source> sources = new ArrayList<>();

        /** A string of JSON is also one of YAML, and stays on one line. */
        void add(String start, String typed, String field, int problem, int line) {
            String text = typed.replaceAll("\\R|\\t", " ").strip();
            String value =
                    PLAIN.matcher(text).matches() ? text : JsonMapper.shared().writeValueAsString(text);
            addKey(start + value, new Source(field, problem, line, text.isEmpty()));
        }

        void addKey(String text, Source source) {
            yaml.append(text).append('\n');
            sources.add(source);
        }
    }
}
