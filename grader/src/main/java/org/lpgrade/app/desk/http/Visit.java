package org.lpgrade.app.desk.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Desk;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.folder.Shelf;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.common.FileContent;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** One request to an assignment's desk, in the instructor's language. */
public record Visit(Context request, Templates templates, Shelf shelf, Desk desk) {
    public static final String HTML = "text/html; charset=utf-8";

    /** The address of a page, from its parameters' names and values in turn. */
    public static String link(String page, Object... parameters) {
        return IntStream.range(0, parameters.length / 2)
                .mapToObj(k -> parameters[2 * k] + "=" + encoded(String.valueOf(parameters[2 * k + 1])))
                .collect(Collectors.joining("&", page + "?", ""));
    }

    public static String link(Case which) {
        return link(
                "review",
                "student",
                which.studentId(),
                "problem",
                which.problem().id());
    }

    /** For a part of a path or of a query. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    static HttpStatus statusOf(DeskException problem) {
        return switch (problem.code()) {
            case "not-found" -> HttpStatus.NOT_FOUND;
            case "changed", "undo-changed", "assignment-changed", "overrides-locked", "overwritten" ->
                HttpStatus.CONFLICT;
            case "fault", "disk" -> HttpStatus.INTERNAL_SERVER_ERROR;
            default -> HttpStatus.BAD_REQUEST;
        };
    }

    public Wording wording() {
        return templates.wording();
    }

    /** From the address or else from the posted form; empty when it is in neither. */
    public String value(String name) {
        String value = request.queryParam(name);
        return value != null
                ? value
                : Objects.requireNonNullElse(request.isFormUrlencoded() ? request.formParam(name) : null, "");
    }

    /** A whole number from 0, or else {@code absent}. */
    public int number(String name, int absent) {
        return value(name).matches("\\d{1,9}") ? Integer.parseInt(value(name)) : absent;
    }

    public Assignment assignment() {
        return desk.assignment().get().orElseThrow(() -> new DeskException("no-assignment"));
    }

    /** The marks, for a page that is about them. Without any, the browser is sent to the step that comes first. */
    public void withMarks(Consumer<Marks> screen) {
        desk.runs().catchUp();
        desk.decisions().marks().ifPresentOrElse(screen, () -> goTo("class"));
    }

    /** Shows templates/desk/{@code page}.ftlh, with the steps and messages that stand above every page. */
    public void show(String page, Map<String, ?> model) {
        Map<String, Object> whole = PageFrame.model(this);
        whole.putAll(model);
        request.contentType(HTML).result(templates.render("desk/" + page + ".ftlh", whole));
    }

    /** The same page again, with what was typed and why it was not taken. */
    public void showRefused(String page, Map<String, ?> model, DeskException problem) {
        Map<String, Object> whole = new HashMap<>(model);
        whole.put("refusal", problem.text(wording()));
        request.status(statusOf(problem));
        show(page, whole);
    }

    public void goTo(String page) {
        request.redirect(page, HttpStatus.SEE_OTHER);
    }

    /** The browser saves it and shows nothing of it, whatever it holds. */
    public void download(String name, FileContent content) {
        request.header(Header.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + encoded(name))
                .contentType("application/octet-stream");
        try {
            content.writeTo(request.outputStream());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot send " + name, e);
        }
    }
}
