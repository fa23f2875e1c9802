package org.lpgrade.app.desk;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.lpgrade.app.desk.http.Visit;

/** Uses a desk as a browser does, through its pages and their forms, but without one. */
public final class DeskClient {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final URI base;

    /** For the assignment to which the desk's address leads. */
    public DeskClient(String address) {
        base = send(HttpRequest.newBuilder(URI.create(address))).uri().resolve(".");
    }

    URI uri(String path) {
        return base.resolve(path);
    }

    HttpResponse<byte[]> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
    }

    public HttpResponse<byte[]> get(String path) {
        return send(HttpRequest.newBuilder(uri(path)));
    }

    public String text(String path) {
        return new String(get(path).body(), StandardCharsets.UTF_8);
    }

    public Document page(String path) {
        return parse(send(HttpRequest.newBuilder(uri(path)).header("Accept", "text/html")));
    }

    /** Posts a form of the page as it stands, with some fields, given as name and value in turn, changed. */
    public Document submit(Document page, String selector, String... changes) {
        FormElement form = (FormElement) page.expectFirst(selector);
        List<String> fields = new ArrayList<>();
        Set<String> changed = IntStream.range(0, changes.length / 2)
                .mapToObj(k -> changes[2 * k])
                .collect(Collectors.toSet());
        form.formData().stream()
                .filter(field -> !changed.contains(field.key())
                        && form.select("button[name=" + field.key() + "]").isEmpty())
                .forEach(field -> fields.addAll(List.of(field.key(), field.value())));
        fields.addAll(List.of(changes));
        return post(form.attr("action"), fields.toArray(String[]::new));
    }

    Document post(String path, String... fields) {
        return parse(send(HttpRequest.newBuilder(uri(path))
                .header("Accept", "text/html")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(Visit.link("", (Object[]) fields).substring(1)))));
    }

    HttpResponse<byte[]> upload(String drop, String name, String as, byte[] content) {
        return send(HttpRequest.newBuilder(uri(Visit.link("upload", "drop", drop, "name", name, "as", as)))
                .POST(BodyPublishers.ofByteArray(content)));
    }

    /** Drops the files, and gives the class's page once they are graded. */
    public Document drop(Map<String, byte[]> files) {
        return dropFor("", files);
    }

    /** The same, with the student picked whose they are. */
    Document dropFor(String owner, Map<String, byte[]> files) {
        String drop = UUID.randomUUID().toString();
        files.forEach((name, content) -> upload(drop, name, "work", content));
        // The desk refuses a drop of which any file is missing.
        String refusal = post("grade", "drop", drop, "owner", owner, "files", "" + files.size())
                .text();
        if (!refusal.isEmpty()) {
            throw new IllegalStateException(refusal);
        }
        return settled("class");
    }

    /** The page, once no run is going on. */
    public Document settled(String path) {
        get(path);
        while (text("progress").contains("true")) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        return page(path);
    }

    private static Document parse(HttpResponse<byte[]> answer) {
        return Jsoup.parse(
                new String(answer.body(), StandardCharsets.UTF_8), answer.uri().toString());
    }
}
