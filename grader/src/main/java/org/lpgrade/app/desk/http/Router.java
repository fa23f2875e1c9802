package org.lpgrade.app.desk.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.lpgrade.app.desk.folder.Desk;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Shelf;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** Gives each request of an assignment's desk to its screen, and turns a failure into a page that explains it. */
public final class Router {
    private static final String LANGUAGE = "lpgrade-lang";
    private static final int YEAR_SECONDS = 365 * 24 * 3600;

    private final RoutesConfig routes;
    private final Guard guard;
    private final Shelf shelf;
    private final Map<Language, Templates> templates = new EnumMap<>(Language.class);

    public Router(RoutesConfig routes, Guard guard, Shelf shelf) {
        this.routes = routes;
        this.guard = guard;
        this.shelf = shelf;
        for (Language language : Language.values()) {
            templates.put(language, new Templates(new Wording(language, null)));
        }
        routes.before(request -> {
            if (!guard.admits(request)) {
                tell(request.status(HttpStatus.FORBIDDEN), new DeskException("forbidden"));
                request.skipRemainingHandlers();
            }
        });
        routes.get(guard.base(), request -> request.redirect(home(), HttpStatus.SEE_OTHER));
        routes.exception(HttpResponseException.class, (refusal, request) -> {
            boolean tooLarge = refusal.getStatus() == HttpStatus.CONTENT_TOO_LARGE.getCode();
            tell(request.status(refusal.getStatus()), new DeskException(tooLarge ? "too-large" : "not-found"));
        });
        routes.exception(Exception.class, this::fail);
    }

    /** All pages are at one depth, {@code /secret/assignment/page}, so that their links are relative. */
    public void get(String page, Consumer<Visit> screen) {
        routes.get(guard.base() + "{desk}/" + page, request -> screen.accept(visit(request)));
    }

    public void post(String action, Consumer<Visit> screen) {
        routes.post(guard.base() + "{desk}/" + action, request -> screen.accept(visit(request)));
    }

    private String home() {
        return guard.base() + shelf.newName() + (shelf.names().isEmpty() ? "/start" : "/assignments");
    }

    private Visit visit(Context request) {
        Desk desk = shelf.desk(request.pathParam("desk")).orElseThrow(() -> new DeskException("not-found"));
        return new Visit(request, templatesOf(request), shelf, desk);
    }

    /** The language that the instructor last picked, or else their browser's. */
    private Templates templatesOf(Context request) {
        Optional<Language> picked = Codes.parse(Language.class, String.valueOf(request.queryParam("lang")));
        picked.ifPresent(language -> request.cookie(LANGUAGE, Codes.of(language), YEAR_SECONDS));
        String browser = String.valueOf(request.header(Header.ACCEPT_LANGUAGE)).split("\\W", 2)[0];
        Language language = picked.or(() -> Codes.parse(Language.class, String.valueOf(request.cookie(LANGUAGE))))
                .or(() -> Codes.parse(Language.class, browser))
                .orElse(Language.EN);
        return Objects.requireNonNull(templates.get(language));
    }

    private void fail(Exception failure, Context request) {
        DeskException told = DeskException.of(failure);
        if (told.code().equals("fault")) {
            shelf.faults().accept(failure);
        }
        request.status(Visit.statusOf(told));
        if (String.valueOf(request.header(Header.ACCEPT)).contains("text/html")) {
            Templates pages = templatesOf(request);
            String desk = request.path().substring(guard.base().length()).split("/", 2)[0];
            Map<String, ?> model = Map.of("message", told.text(pages.wording()), "base", guard.base() + desk + "/");
            request.contentType(Visit.HTML).result(pages.render("desk/problem.ftlh", model));
        } else {
            tell(request, told);
        }
    }

    private void tell(Context request, DeskException problem) {
        request.contentType("text/plain; charset=utf-8")
                .result(problem.text(templatesOf(request).wording()));
    }
}
