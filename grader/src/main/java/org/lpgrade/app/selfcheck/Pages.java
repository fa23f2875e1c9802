package org.lpgrade.app.selfcheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.StatementView;

/** The server's pages. Every link is relative, so that a proxy can put them under any path. */
final class Pages {
    private final Catalogue catalogue;
    private final ServerLimits limits;

    Pages(Catalogue catalogue, ServerLimits limits) {
        this.catalogue = catalogue;
        this.limits = limits;
    }

    /** A student who has picked no language gets each assignment's own. */
    String list(Templates templates, boolean languagePicked) {
        List<Map<String, String>> assignments = catalogue.offerings().stream()
                .map(offering -> new StudentChoice(offering, null, templates))
                .map(choice -> Map.of(
                        "title",
                        choice.assignment().title(),
                        "query",
                        languagePicked ? choice.query() : choice.assignmentQuery()))
                .toList();
        return templates.render(
                "web/list.ftlh",
                Map.of("assignments", assignments, "languages", languages(other -> "?lang=" + Codes.of(other))));
    }

    String assignment(StudentChoice choice) {
        Assignment assignment = choice.assignment();
        Language language = choice.templates().wording().language();
        Map<String, Object> model = form(choice);
        model.put("title", assignment.title());
        model.put("level", Codes.of(assignment.selfCheck()));
        model.put("languages", languages(other -> choice.query(choice.variant(), other)));
        model.put(
                "variants",
                assignment.variants().stream()
                        .map(variant -> Map.of(
                                "number", variant,
                                "query", choice.query(variant, language),
                                "chosen", variant.equals(choice.variant())))
                        .toList());
        model.put(
                "statements",
                assignment.problemsOf(choice.variant()).stream()
                        .map(problem ->
                                Map.of("id", problem.id(), "html", StatementView.html(problem, choice.templates())))
                        .toList());
        return choice.templates()
                .render(choice.offering().isUnassigned() ? "web/unassigned.ftlh" : "web/assignment.ftlh", model);
    }

    String result(StudentChoice choice, Checked checked) {
        Map<String, Object> model = form(choice);
        model.putAll(checked.page().get());
        return choice.templates().render("web/result.ftlh", model);
    }

    /** Where the assignment is known, the page has the form to try again. */
    String refusal(Refusal refusal, Templates templates, Optional<StudentChoice> choice) {
        Map<String, Object> model = choice.map(this::form).orElseGet(HashMap::new);
        model.put("message", refusal.message(templates.wording()));
        return templates.render("web/refusal.ftlh", model);
    }

    private Map<String, Object> form(StudentChoice choice) {
        return new HashMap<>(Map.of(
                "query", choice.query(),
                "megabytes", limits.fileMegabytes(),
                "several", catalogue.offerings().size() > 1));
    }

    private static List<Map<String, String>> languages(Function<Language, String> query) {
        return Stream.of(Language.values())
                .map(language -> Map.of("code", Codes.of(language), "query", query.apply(language)))
                .toList();
    }
}
