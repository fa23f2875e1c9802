package org.lpgrade.app.selfcheck;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lpgrade.app.selfcheck.Refusal.Reason;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.render.html.Templates;
import tools.jackson.databind.json.JsonMapper;

/** What each address does; docs/self-check.md lists them. No route reads a file that a request names. */
final class Routes {
    private static final String HTML = "text/html; charset=utf-8";
    private static final String JSON = "application/json; charset=utf-8";
    private static final String API = "/api/";
    private static final Map<String, String> HEADERS = Map.of(
            Header.CONTENT_SECURITY_POLICY,
                    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; form-action 'self';"
                            + " base-uri 'none'; frame-ancestors 'none'",
            Header.X_CONTENT_TYPE_OPTIONS, "nosniff",
            Header.REFERRER_POLICY, "no-referrer",
            Header.CACHE_CONTROL, "no-store");

    private final Catalogue catalogue;
    private final Pages pages;
    private final UploadGate gate;
    private final Consumer<Exception> failures;

    Routes(Catalogue catalogue, ServerLimits limits, Consumer<Exception> failures) {
        this.catalogue = catalogue;
        this.pages = new Pages(catalogue, limits);
        this.gate = new UploadGate(limits);
        this.failures = failures;
    }

    void addTo(RoutesConfig routes) {
        routes.before(request -> HEADERS.forEach(request::header));
        routes.get("/", this::home);
        // A result page that is opened again from the browser's history.
        routes.get("/check", this::home);
        routes.get("/template.xlsx", this::template);
        routes.post(
                "/check", request -> check(request, (choice, result) -> page(request, pages.result(choice, result))));
        routes.post(
                API + "check",
                request -> check(
                        request,
                        (choice, result) ->
                                request.contentType(JSON).result(result.json().get() + "\n")));
        asset(routes, "style.css", "text/css");
        asset(routes, "upload.js", "text/javascript");
        asset(routes, "icon.svg", "image/svg+xml");
        routes.exception(Refusal.class, this::refuse);
        routes.exception(
                HttpResponseException.class, (none, request) -> refuse(new Refusal(Reason.NOT_FOUND), request));
        routes.exception(Exception.class, (failure, request) -> {
            failures.accept(failure);
            refuse(new Refusal(Reason.FAILED), request);
        });
    }

    /**
     * Checks each assignment's own template. A broken page of the instructor's then stops the start, not a student's
     * check, and the first student does not wait for classes to load.
     */
    void rehearse() {
        for (Offering offering : catalogue.offerings()) {
            Templates templates = catalogue.templates(parameter -> null);
            Integer variant =
                    offering.assignment().variants().stream().findFirst().orElse(null);
            StudentChoice choice = new StudentChoice(offering, variant, templates);
            pages.assignment(choice);
            byte[] file = offering.isUnassigned() ? new byte[0] : offering.template(variant, templates);
            pages.result(choice, offering.check("template.xlsx", file, variant, templates));
        }
    }

    private void home(Context request) {
        Templates templates = catalogue.templates(request::queryParam);
        page(
                request,
                catalogue
                        .choice(request::queryParam)
                        .map(pages::assignment)
                        .orElseGet(() -> pages.list(templates, request.queryParam("lang") != null)));
    }

    private void template(Context request) {
        StudentChoice choice = catalogue.requiredChoice(request::queryParam);
        if (choice.offering().isUnassigned()) {
            throw new Refusal(Reason.NOT_FOUND);
        }
        if (choice.variant() == null && !choice.assignment().variants().isEmpty()) {
            throw new Refusal(Reason.UNKNOWN_VARIANT);
        }
        String name = choice.variant() == null ? "template" : "template-" + choice.variant();
        request.header(Header.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".xlsx\"")
                .contentType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
                .result(choice.offering().template(choice.variant(), choice.templates()));
    }

    private void check(Context request, BiConsumer<StudentChoice, Checked> answer) throws InterruptedException {
        gate.admit(request, upload -> {
            StudentChoice choice =
                    catalogue.requiredChoice(name -> upload.fields().getOrDefault(name, request.queryParam(name)));
            Checked result =
                    choice.offering().check(upload.fileName(), upload.bytes(), choice.variant(), choice.templates());
            if (result.result().files().stream()
                    .anyMatch(file ->
                            file.trouble() != null && file.trouble().code().equals("too-slow"))) {
                throw new Refusal(Reason.TOO_SLOW, ReadingBudget.SECONDS);
            }
            answer.accept(choice, result);
        });
    }

    private void asset(RoutesConfig routes, String name, String type) {
        String text = catalogue.templates(parameter -> null).render("web/" + name, Map.of());
        routes.get(
                "/" + name,
                request -> request.header(Header.CACHE_CONTROL, "max-age=300")
                        .contentType(type + "; charset=utf-8")
                        .result(text));
    }

    private void refuse(Refusal refusal, Context request) {
        Templates templates = catalogue.templates(request::queryParam);
        request.status(refusal.status());
        if (refusal.passes()) {
            request.header(Header.RETRY_AFTER, "60");
        }
        boolean api = request.path().startsWith(API);
        String text = api
                ? JsonMapper.shared()
                                .createObjectNode()
                                .put("error", refusal.code())
                                .put("message", refusal.message(templates.wording()))
                        + "\n"
                : pages.refusal(refusal, templates, choiceIfValid(request));
        UploadGate.turnAway(request.contentType(api ? JSON : HTML), text);
    }

    private Optional<StudentChoice> choiceIfValid(Context request) {
        try {
            return request.path().equals("/check") ? catalogue.choice(request::queryParam) : Optional.empty();
        } catch (Refusal invalid) {
            return Optional.empty();
        }
    }

    private static void page(Context request, String html) {
        request.contentType(HTML).result(html);
    }
}
